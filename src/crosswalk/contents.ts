/** Each form-of-content letter of MARC II, with MARC 21's letter for the same thing. */
export const CONTENT_LETTERS: readonly (readonly [marc2: string, marc21: string])[] = [
  ['a', 'b'],
  ['b', 'c'],
  ['c', 'i'],
  ['d', 'a'],
  ['e', 'd'],
  ['f', 'e'],
  ['g', 'r'],
  ['h', 'y'],
  ['i', 's'],
  ['j', 'f'],
];

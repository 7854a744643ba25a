/** A text in three: the start that both share, the words that differ, and the end that both share. */
export type Parted = readonly [start: string, middle: string, end: string];

export function whereDifferent(one: string, other: string): [Parted, Parted] {
  const [left = [], right = []] = [one, other].map((text) => text.match(/[\p{L}\p{M}\p{N}]+|[^]/gu) ?? []);
  const most = Math.min(left.length, right.length);
  let [start, end] = [0, 0];
  while (start < most && left[start] === right[start]) start++;
  while (start + end < most && left.at(-1 - end) === right.at(-1 - end)) end++;
  const parted = (words: string[]): Parted => [
    words.slice(0, start).join(''),
    words.slice(start, words.length - end).join(''),
    words.slice(words.length - end).join(''),
  ];
  return [parted(left), parted(right)];
}

import { sharedEnds } from '../storage/sharedEnds';

/** A text in three: the start that both share, the words that differ, and the end that both share. */
export type Parted = readonly [start: string, middle: string, end: string];

export function whereDifferent(one: string, other: string): [Parted, Parted] {
  const [left = [], right = []] = [one, other].map((text) => text.match(/[\p{L}\p{M}\p{N}]+|[^]/gu) ?? []);
  const [start, end] = sharedEnds(left, right);
  const parted = (words: string[]): Parted => [
    words.slice(0, start).join(''),
    words.slice(start, words.length - end).join(''),
    words.slice(words.length - end).join(''),
  ];
  return [parted(left), parted(right)];
}

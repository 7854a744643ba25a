/** How many characters or words two texts share at their start, and how many more at their end. */
export function sharedEnds(one: ArrayLike<string>, other: ArrayLike<string>): [start: number, end: number] {
  const most = Math.min(one.length, other.length);
  let [start, end] = [0, 0];
  while (start < most && one[start] === other[start]) start++;
  while (start + end < most && one[one.length - 1 - end] === other[other.length - 1 - end]) end++;
  return [start, end];
}

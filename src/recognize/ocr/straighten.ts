import type { Box } from './picture';

const DEGREE = Math.PI / 180;
const MOST_SKEW = 15;
const SAMPLE = 150;

/** Whether the lines run down the picture: a letter's nearest neighbour is the next in its word. */
export function isSideways(letters: readonly Box[]): boolean {
  let votes = 0;
  const step = Math.ceil(letters.length / SAMPLE);
  for (const letter of letters.filter((_, index) => index % step === 0)) {
    let [nearest, vote] = [Infinity, 0];
    for (const other of letters) {
      const across = Math.abs(other.left + other.right - letter.left - letter.right);
      const down = Math.abs(other.top + other.bottom - letter.top - letter.bottom);
      if (other !== letter && across + down < nearest) [nearest, vote] = [across + down, Math.sign(down - across)];
    }
    votes += vote;
  }
  return votes > 0;
}

/** How far the lines slope clockwise, in radians: the angle at which the letters' edges fall into the fewest rows. */
export function skewOf(letters: readonly Box[], sideways: boolean): number {
  const edges = letters.flatMap(({ left, top, right, bottom }) =>
    sideways
      ? [left, right].map((down) => ({ across: -(top + bottom) / 2, down }))
      : [top, bottom].map((down) => ({ across: (left + right) / 2, down })),
  );
  const sharpness = (radians: number): number => {
    const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
    const rows = new Map<number, number>();
    for (const { across, down } of edges) {
      const row = Math.round(down * cos - across * sin);
      rows.set(row, (rows.get(row) ?? 0) + 1);
    }
    return [...rows].reduce((sum, [row, count]) => sum + count * (count + (rows.get(row + 1) ?? 0)), 0);
  };
  let [best, sharpest] = [0, sharpness(0) * 1.02];
  for (let tenths = -MOST_SKEW * 10; tenths <= MOST_SKEW * 10; tenths++) {
    const radians = (tenths / 10) * DEGREE;
    const sharp = sharpness(radians);
    if (sharp > sharpest) [best, sharpest] = [radians, sharp];
  }
  return best;
}

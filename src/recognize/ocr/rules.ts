import { type Picture, WHITE } from './picture';

/** Rules are often paler than type, and would break into letter-sized bits at the shade that finds type. */
const FAINT = 222;
/** The shortest rule, in letter heights. */
const SHORTEST = 6;

/** The pixels of long thin runs in one direction, but for those where a stroke crosses. */
function ruled({ pixels }: Picture, along: number, across: number, lines: number, letter: number): number[] {
  const length = pixels.length / lines;
  const reach = Math.ceil(letter / 4) * across;
  const isInk = (at: number): boolean => (pixels[at] ?? WHITE) < FAINT;
  const found: number[] = [];
  for (let line = 0; line < lines; line++) {
    for (let step = 0, run = 0; step <= length; step++) {
      const end = line * across + step * along;
      if (step < length && isInk(end)) {
        run += 1;
        continue;
      }
      if (run > SHORTEST * letter) {
        const places = Array.from({ length: run }, (_, back) => end - (back + 1) * along);
        const bare = places.filter((at) => !isInk(at - reach) && !isInk(at + reach));
        // The feet of a line of heavy type also make a run, but one with letters all along it.
        if (bare.length > run / 2) found.push(...bare);
      }
      run = 0;
    }
  }
  return found.flatMap((at) => [-2, -1, 0, 1, 2].map((side) => at + side * across));
}

/** Rubs ruled lines and underlining off an even, level picture. */
export function eraseRules(picture: Picture, letter: number): void {
  const { width, height, pixels } = picture;
  const places = [...ruled(picture, 1, width, height, letter), ...ruled(picture, width, 1, width, letter)];
  for (const at of places) pixels[at] = WHITE;
}

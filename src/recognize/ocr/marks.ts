import { type Box, type Picture, quantile } from './picture';

/** One connected piece of ink: a letter, a stop, a speck, the hole. */
export interface Mark extends Box {
  /** Where its pixels are in the picture. */
  places: number[];
}

export const heightOf = (box: Box): number => box.bottom - box.top;
export const widthOf = (box: Box): number => box.right - box.left;

export function findMarks({ width, pixels }: Picture): Mark[] {
  const unseen = pixels.slice();
  const marks: Mark[] = [];
  for (let start = unseen.indexOf(1); start >= 0; start = unseen.indexOf(1, start)) {
    const mark = { left: width, right: 0, top: Math.floor(start / width), bottom: 0, places: [start] };
    unseen[start] = 0;
    for (const at of mark.places) {
      const x = at % width;
      mark.left = Math.min(mark.left, x);
      mark.right = Math.max(mark.right, x + 1);
      mark.bottom = Math.max(mark.bottom, (at - x) / width + 1);
      for (let row = at - width; row <= at + width; row += width) {
        for (let next = x > 0 ? row - 1 : row; next <= (x < width - 1 ? row + 1 : row); next++) {
          if (unseen[next] !== 1) continue;
          unseen[next] = 0;
          mark.places.push(next);
        }
      }
    }
    marks.push(mark);
  }
  return marks;
}

/** The usual height of a letter, or 0 if there are none. Marks count by their height, so many specks count little. */
export function letterHeight(marks: readonly Mark[]): number {
  const heights = marks.map(heightOf).filter((height) => height >= 5 && height <= 120);
  const counted = heights.flatMap((height) => Array<number>(Math.min(height, 24) - 4).fill(height));
  return heights.length < 3 ? 0 : quantile(counted, 0.5);
}

/** Borders, upright rules and the punched hole, which is round and two lines high. */
function isFurniture(mark: Mark, letter: number): boolean {
  const [width, height] = [widthOf(mark), heightOf(mark)];
  if (height > 4.5 * letter) return true;
  if (height < 0.5 * letter) return width > 8 * letter;
  return Math.min(width, height) > 2.3 * letter && Math.abs(width - height) < 0.2 * height;
}

export function lettersAmong(marks: readonly Mark[], letter: number): Mark[] {
  return marks.filter((mark) => heightOf(mark) >= 0.6 * letter && !isFurniture(mark, letter));
}

/** The letters, with the small marks that stand by one as stops and accents do. */
export function typeAmong(marks: readonly Mark[], letter: number): Mark[] {
  const letters = lettersAmong(marks, letter);
  const standsBy = (mark: Mark, other: Mark): boolean => {
    const gap = Math.max(other.left - mark.right, mark.left - other.right);
    const above = gap < 0 ? 0.6 * letter : 0;
    return gap < 4 * letter && mark.bottom > other.top - above && mark.top < other.bottom + 0.1 * letter;
  };
  const small = marks.filter(
    (mark) => heightOf(mark) < 0.6 * letter && mark.places.length >= (letter / 8) ** 2 && !isFurniture(mark, letter),
  );
  return [...letters, ...small.filter((mark) => letters.some((other) => standsBy(mark, other)))];
}

/** Rubs ruled lines and underlining out of a straight mask and its picture, but not the strokes that cross them. */
export function eraseRules(ink: Picture, picture: Picture, letter: number): void {
  const { width, height, pixels } = ink;
  const reach = Math.ceil(letter / 4) * width;
  const ruled: number[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0, run = 0; x <= width; x++) {
      const end = y * width + x;
      if (x < width && pixels[end]) {
        run += 1;
        continue;
      }
      for (let at = end - run; run > 7 * letter && at < end; at++) {
        if (!pixels[at - reach] && !pixels[at + reach]) ruled.push(at);
      }
      run = 0;
    }
  }
  for (const at of ruled) {
    for (const near of [at - width, at, at + width]) {
      pixels[near] = 0;
      picture.pixels[near] = 255;
    }
  }
}

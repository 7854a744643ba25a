import { type Box, type Picture, quantile } from './picture';

/** One connected piece of ink: a letter, a stop, a speck, the hole. */
export interface Mark extends Box {
  /** Where its pixels are in the picture. */
  places: number[];
}

const heightOf = (box: Box): number => box.bottom - box.top;
const widthOf = (box: Box): number => box.right - box.left;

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

const gapBetween = (a: Box, b: Box): number => Math.max(a.left - b.right, b.left - a.right);

/** Whether a small mark is within this many letters of another on its line, or over it as an accent is. */
function standsBy(mark: Mark, other: Mark, letter: number, reach: number): boolean {
  const gap = gapBetween(mark, other);
  const above = gap < 0 ? 0.6 * letter : 0.15 * letter;
  return gap < reach * letter && mark.bottom > other.top - above && mark.top < other.bottom;
}

/** Whether most of these marks have another close by, as letters do and the grain of a blank card does not. */
export function formWords(letters: readonly Mark[], letter: number): boolean {
  const step = Math.ceil(letters.length / 100);
  const sample = letters.filter((_, index) => index % step === 0);
  const close = (a: Mark, b: Mark): boolean =>
    a !== b && Math.max(gapBetween(a, b), a.top - b.bottom, b.top - a.bottom) < 0.8 * letter;
  return sample.filter((mark) => letters.some((other) => close(mark, other))).length > sample.length / 2;
}

/** A dot before the start of a line would spoil its indention. Quotes hug their word, and an ellipsis is three. */
function isInMargin(mark: Mark, letters: readonly Mark[], small: readonly Mark[], letter: number): boolean {
  if (Math.max(widthOf(mark), heightOf(mark)) > 0.4 * letter) return false;
  const inLine = (other: Mark): boolean => standsBy(mark, other, letter, other.left < mark.left ? 7 : 0.5);
  const level = (other: Mark): boolean =>
    Math.abs(other.bottom - mark.bottom) < 3 && gapBetween(mark, other) < 5 * letter;
  return !letters.some(inLine) && small.filter(level).length < 3;
}

/** The letters, with the small marks that are stops, dashes and accents and not specks. */
export function typeAmong(marks: readonly Mark[], letter: number): Mark[] {
  const letters = lettersAmong(marks, letter);
  const small = marks.filter((mark) => heightOf(mark) < 0.6 * letter && !isFurniture(mark, letter));
  const near = (mark: Mark, others: readonly Mark[], reach: number): boolean =>
    others.some((other) => standsBy(mark, other, letter, reach));
  // The marks that hug a letter show how large this type's dots are.
  const hugging = small.filter((mark) => mark.places.length >= (letter / 8) ** 2 && near(mark, letters, 0.6));
  const dot = quantile(
    hugging.map((mark) => mark.places.length),
    0.5,
  );
  const loose = new Set(small.filter((mark) => mark.places.length >= 0.6 * dot));
  const type = [...letters, ...hugging.filter((mark) => !loose.has(mark) && mark.places.length >= 0.35 * dot)];
  // A spaced colon stands by a letter; the rest of a dash or an ellipsis stands by its first mark.
  for (let kept = letters; kept.length > 0;) {
    const anchors = kept;
    kept = [...loose].filter((mark) => near(mark, anchors, 2.2));
    for (const mark of kept) loose.delete(mark);
    type.push(...kept);
  }
  return type.filter((mark) => !isInMargin(mark, letters, small, letter));
}

import { findMarks, formWords, letterHeight, lettersAmong, type Mark, typeAmong } from './marks';
import { binarize, evenOut } from './paper';
import { blank, type Picture, rotate, WHITE } from './picture';
import { eraseRules } from './rules';
import { isSideways, skewOf } from './straighten';

export interface Cleaned {
  /** The type alone, level, on white. It may still be upside down. */
  picture: Picture;
  /** The usual height of a letter, in pixels. */
  letter: number;
  /** Whether it was given a quarter turn clockwise. */
  sideways: boolean;
}

const MARGIN = 20;
/** More marks than this are a photograph's grain; a full card has about 1,500. */
const MOST_MARKS = 30_000;

/** Copies these marks to fresh paper, with the soft edges that tesseract reads better than bare black and white. */
function lift(marks: readonly Mark[], from: Picture): Picture {
  const left = Math.min(...marks.map((mark) => mark.left)) - MARGIN;
  const top = Math.min(...marks.map((mark) => mark.top)) - MARGIN;
  const width = Math.max(...marks.map((mark) => mark.right)) + MARGIN - left;
  const height = Math.max(...marks.map((mark) => mark.bottom)) + MARGIN - top;
  const fresh = blank({ width, height }, WHITE);
  for (const { places } of marks) {
    for (const at of places) {
      const to = (Math.floor(at / from.width) - top) * width + (at % from.width) - left;
      for (let down = -2; down <= 2; down++) {
        for (let across = -2; across <= 2; across++) {
          fresh.pixels[to + down * width + across] = from.pixels[at + down * from.width + across] ?? WHITE;
        }
      }
    }
  }
  return fresh;
}

/** Readies a grey scan for reading. Gives nothing if there is no type on it. */
export function cleanCard(scan: Picture): Cleaned | undefined {
  const even = evenOut(scan);
  const found = findMarks(binarize(even));
  const roughly = letterHeight(found);
  if (roughly === 0 || found.length > MOST_MARKS) return undefined;
  const letters = lettersAmong(found, roughly);
  if (!formWords(letters, roughly)) return undefined;
  const sideways = isSideways(letters);
  const level = rotate(even, (sideways ? Math.PI / 2 : 0) - skewOf(letters, sideways));

  eraseRules(level, roughly);
  const marks = findMarks(binarize(level));
  const letter = letterHeight(marks);
  const type = letter === 0 ? [] : typeAmong(marks, letter);
  return type.length === 0 ? undefined : { picture: lift(type, level), letter, sideways };
}

import type { TextMark } from '../page';
import { asPrinted, missingCharacters, textWidth } from '../type/measure';
import { ink } from "./ink";
import { codePoint } from './missing';

type Pdf = PDFKit.PDFDocument;

function put(pdf: Pdf, { text, x, y, face, size }: TextMark): void {
  pdf.font(face).fontSize(size).text(text, x, y, { lineBreak: false, baseline: 'alphabetic' });
}

/** Gives the text that searching and copying should find, where the glyphs would not tell it. */
function readingAs(pdf: Pdf, actual: string, draw: () => void): void {
  pdf.markContent('Span', { actual });
  draw();
  pdf.endMarkedContent();
}

/** A character's code point in a frame an em wide, in two rows of digits. */
function putCodePoint(pdf: Pdf, mark: TextMark): void {
  const { x, y, size: em } = mark;
  const digits = codePoint(mark.text);
  const half = Math.ceil(digits.length / 2);
  const size = em * (half > 2 ? 0.45 : 0.55);
  pdf.save().lineWidth(em / 40).strokeColor(ink(mark.gray));
  pdf.rect(x + em * 0.05, y - em * 0.82, em * 0.9, em * 1.02).stroke().restore();
  readingAs(pdf, mark.text, () => {
    [digits.slice(0, half), digits.slice(half)].forEach((text, row) => {
      const left = x + (em - textWidth(text, 'regular', size)) / 2;
      put(pdf, { kind: 'text', text, face: 'regular', size, x: left, y: y + em * (row * 0.47 - 0.36) });
    });
  });
}

export function drawText(pdf: Pdf, mark: TextMark): void {
  const text = asPrinted(mark.text);
  const missing = missingCharacters(text, mark.face);
  if (missing.length === 0 && !/\p{M}/u.test(text)) return put(pdf, { ...mark, text });

  let { x } = mark;
  let held = '';
  const advance = (part: string, draw: (part: TextMark) => void): void => {
    if (part) draw({ ...mark, x, text: part });
    x += textWidth(part, mark.face, mark.size);
  };
  const release = (): void => {
    for (const word of held.split(/( +)/)) {
      advance(word, (part) => (/\p{M}/u.test(word) ? readingAs(pdf, word, () => put(pdf, part)) : put(pdf, part)));
    }
    held = '';
  };
  for (const character of text) {
    if (missing.includes(character)) {
      release();
      advance(character, (part) => putCodePoint(pdf, part));
    } else held += character;
  }
  release();
}

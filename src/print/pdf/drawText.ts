import type { TextMark } from '../page';
import { asPrinted, missingCharacters, textWidth } from '../type/measure';
import { ink } from './ink';
import { codePoint } from './missing';
import { fontOnPage, putShaped, putText } from './putText';

type Pdf = PDFKit.PDFDocument;

/** Gives the text that searching and copying should find, where the glyphs would not tell it. */
function readingAs(pdf: Pdf, { text, face, size }: TextMark, draw: () => void): void {
  const flip = (): Pdf => pdf.save().transform(1, 0, 0, -1, 0, pdf.page.height);
  const { id } = fontOnPage(pdf, face);
  // Poppler takes the text's direction and size from the state at the span's end, where pdfkit's page is upside down.
  flip().addContent(`BT /${id} ${size} Tf ET`).markContent('Span', { actual: text });
  flip();
  draw();
  pdf.restore().endMarkedContent().restore();
}

/** A character's code point in a frame an em wide, in two rows of digits. */
function putCodePoint(pdf: Pdf, mark: TextMark): void {
  const { x, y, size: em } = mark;
  const digits = codePoint(mark.text);
  const half = Math.ceil(digits.length / 2);
  const size = em * (half > 2 ? 0.45 : 0.55);
  pdf
    .save()
    .lineWidth(em / 40)
    .strokeColor(ink(mark.gray));
  pdf
    .rect(x + em * 0.05, y - em * 0.82, em * 0.9, em * 1.02)
    .stroke()
    .restore();
  readingAs(pdf, mark, () => {
    // A space at each end keeps the character on its line for a reader that extracts the text.
    putShaped(pdf, { ...mark, text: ' ' });
    [digits.slice(0, half), digits.slice(half)].forEach((text, row) => {
      const left = x + (em - textWidth(text, 'regular', size)) / 2;
      putShaped(pdf, { kind: 'text', text, face: 'regular', size, x: left, y: y + em * (row * 0.47 - 0.36) });
    });
    putShaped(pdf, { ...mark, text: ' ', x: x + em - textWidth(' ', mark.face, em) });
  });
}

export function drawText(pdf: Pdf, mark: TextMark): void {
  const text = asPrinted(mark.text);
  const missing = missingCharacters(text, mark.face);
  if (missing.length === 0 && !/\p{M}/u.test(text)) return putText(pdf, { ...mark, text });

  let { x } = mark;
  let held = '';
  const advance = (part: string, draw: (part: TextMark) => void): void => {
    if (part) draw({ ...mark, x, text: part });
    x += textWidth(part, mark.face, mark.size);
  };
  const release = (): void => {
    for (const word of held.split(/( +)/)) {
      advance(word, (part) =>
        /\p{M}/u.test(word) ? readingAs(pdf, part, () => putText(pdf, part)) : putText(pdf, part),
      );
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

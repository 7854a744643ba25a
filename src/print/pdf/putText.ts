import type { Face, TextMark } from '../page';

/** The part of pdfkit's embedded font that its types leave out. */
interface Embedded {
  id: string;
  ref(): unknown;
  encode(text: string): [glyphs: string[], positions: unknown];
}

const glyphCodes = new WeakMap<Embedded, Map<string, string>>();

/** The face's font, made ready for use on the current page. */
export function fontOnPage(pdf: PDFKit.PDFDocument, face: Face): Embedded {
  const { _font: font, page } = pdf.font(face) as unknown as {
    _font: Embedded;
    page: { fonts: Record<string, unknown> };
  };
  page.fonts[font.id] ??= font.ref();
  return font;
}

export function putShaped(pdf: PDFKit.PDFDocument, { text, x, y, face, size }: TextMark): void {
  pdf.font(face).fontSize(size).text(text, x, y, { lineBreak: false, baseline: 'alphabetic' });
}

/** Draws text that the font has. Without marks to place it is written directly, which is far faster than `pdf.text`. */
export function putText(pdf: PDFKit.PDFDocument, mark: TextMark): void {
  const { text, x, y, face, size } = mark;
  const font = fontOnPage(pdf, face);
  if (/\p{M}/u.test(text)) return putShaped(pdf, mark);
  const codes = glyphCodes.get(font) ?? new Map<string, string>();
  glyphCodes.set(font, codes);
  let glyphs = '';
  for (const character of text) {
    let code = codes.get(character);
    if (code === undefined) codes.set(character, (code = font.encode(character)[0].join('')));
    glyphs += code;
  }
  pdf.addContent(
    `BT /${font.id} ${size.toFixed(3)} Tf 1 0 0 -1 ${x.toFixed(2)} ${y.toFixed(2)} Tm <${glyphs}> Tj 1 0 0 1 0 0 Tm ET`,
  );
}

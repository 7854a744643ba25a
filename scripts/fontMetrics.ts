// Writes the table of Charis SIL's advance widths. Run after the font changes: npx tsx scripts/fontMetrics.ts
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';
import { FONT_FILES } from '../src/print/type/fontFiles';
import { isWidthless, plainLetter, spell } from '../src/print/type/widthCode';

const { resolve } = createRequire(import.meta.url);
const fonts = Object.entries(FONT_FILES).map(([face, file]) => ({
  face,
  font: create(readFileSync(resolve(file))) as Font,
}));

const advance = (font: Font, character: string): number =>
  font.glyphForCodePoint(character.codePointAt(0) ?? 0).advanceWidth;
const inAll = (code: number): boolean => code >= 0x20 && fonts.every(({ font }) => font.hasGlyphForCodePoint(code));
// What the font keeps in the private use area is not what a record means by those code points.
const characters = (fonts[0]?.font.characterSet ?? [])
  .filter(inAll)
  .sort((a, b) => a - b)
  .map((code) => String.fromCodePoint(code))
  .filter((character) => !/[\p{Co}\p{Cc}]/u.test(character) && character.normalize('NFC') === character);

const ranges: number[][] = [];
for (const character of characters) {
  const code = character.codePointAt(0) ?? 0;
  const last = ranges.at(-1);
  if (last?.[1] === code - 1) last[1] = code;
  else ranges.push([code, code]);
}

/** Phonetic letters and the like, which catalog data hardly has. Rounding their widths up keeps the table small. */
const RARE = /[\u0250-\u02AF\u0500-\u052F\u1D00-\u1DBF\u2C60-\uABFF\u{10000}-\u{1FFFF}]/u;

function ems(font: Font, character: string): number {
  const exact = advance(font, character) / font.unitsPerEm;
  return RARE.test(character) && character !== 'ə' ? Math.ceil(exact * 8) / 8 : exact;
}

function widths(font: Font): string {
  const spacing = characters.filter((character) => !isWidthless(character));
  const sameAsPlain = (character: string): boolean =>
    plainLetter(character) !== character && advance(font, plainLetter(character)) === advance(font, character);
  return spacing.map((character) => (sameAsPlain(character) ? '=' : spell(ems(font, character)))).join('');
}

const table = { ranges, widths: Object.fromEntries(fonts.map(({ face, font }) => [face, widths(font)])) };
writeFileSync(new URL('../src/print/type/metrics.json', import.meta.url), JSON.stringify(table) + '\n');

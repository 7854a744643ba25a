import type { Face } from '../page';
import metrics from './metrics.json';
import { isWidthless, plainLetter, unspell } from './widthCode';

/** A character that the font lacks takes an em: room for a Chinese character on screen, or its code point in a PDF. */
const MISSING_WIDTH = 1;

const tables: Partial<Record<Face, Map<string, number>>> = {};

function readTable(face: Face): Map<string, number> {
  const spelled = metrics.widths[face].matchAll(/=|../g);
  const table = new Map<string, number>();
  const likePlain: string[] = [];
  for (const [first = 0, last = 0] of metrics.ranges) {
    for (let code = first; code <= last; code++) {
      const character = String.fromCodePoint(code);
      const digits = isWidthless(character) ? '0' : (spelled.next().value?.[0] ?? '0');
      if (digits === '=') likePlain.push(character);
      else table.set(character, unspell(digits));
    }
  }
  for (const character of likePlain) table.set(character, table.get(plainLetter(character)) ?? 0);
  return table;
}

function tableOf(face: Face): Map<string, number> {
  return (tables[face] ??= readTable(face));
}

/**
 * Text as it is drawn: composed, with tabs and line ends as spaces, and without soft hyphens and direction marks.
 * The two halves of a ligature or double tilde become the whole mark, since halves seldom meet.
 */
export function asPrinted(text: string): string {
  if (/^[ -~\u00A0-\u00AC\u00AE-\u017F\u2010-\u2027]*$/.test(text)) return text;
  return text
    .replace(/[\t\n\r\u2028\u2029]/g, ' ')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/\uFE20(\p{M}*\P{M}\p{M}*?)\uFE21/gu, '\u0361$1')
    .replace(/\uFE22(\p{M}*\P{M}\p{M}*?)\uFE23/gu, '\u0360$1')
    .normalize('NFC');
}

const asciiTables: Partial<Record<Face, number[]>> = {};

/** Most words are plain ASCII, which is measured without normalizing. Undefined for any other text. */
function asciiEms(text: string, face: Face): number | undefined {
  const widths = (asciiTables[face] ??= Array.from(
    { length: 95 },
    (_, at) => tableOf(face).get(String.fromCharCode(at + 32)) ?? 0,
  ));
  let ems = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 32 || code > 126) return undefined;
    ems += widths[code - 32] ?? 0;
  }
  return ems;
}

export function textWidth(text: string, face: Face, size: number): number {
  const plain = asciiEms(text, face);
  if (plain !== undefined) return plain * size;
  const table = tableOf(face);
  let ems = 0;
  for (const character of asPrinted(text)) ems += table.get(character) ?? MISSING_WIDTH;
  return ems * size;
}

/** The characters of the text that the font cannot draw, each once. */
export function missingCharacters(text: string, face: Face): string[] {
  if (asciiEms(text, face) !== undefined) return [];
  const table = tableOf(face);
  const missing = new Set<string>();
  for (const character of asPrinted(text)) if (!table.has(character)) missing.add(character);
  return [...missing];
}

/** The text's letters, each with its marks. Two letters under a ligature mark count as one. */
export function letters(text: string): string[] {
  return text.match(/(?:\P{M}\p{M}*?(?:[\u035C-\u0362]|\uFE20|\uFE22)\p{M}*(?=\p{L}))?.\p{M}*/gsu) ?? [];
}

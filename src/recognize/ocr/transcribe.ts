import { layOut, type Row, type Word } from './lines';
import { mend } from './mend';

export interface Transcript {
  text: string;
  /** The words of the text that were read with low confidence, each once. */
  unsure: string[];
}

const SURE = 80;

/** Dirt read as a sign that no card has standing alone, or as a stop that is away from any word. */
function isDirt({ text, confidence, left }: Word, index: number, words: readonly Word[]): boolean {
  if (/^[~_`^©®°«»¢]+$/.test(text)) return true;
  const atEnd = index === 0 || index === words.length - 1;
  const before = words[index - 1];
  const adrift = before !== undefined && left - before.right > 3 * (before.bottom - before.top);
  if (adrift && /^[-.,'"]$/.test(text) && /[\p{L}\d]/u.test(before.text)) return true;
  if (atEnd && confidence < SURE && /^[.,'"‘’“”]{1,2}$/.test(text)) return true;
  if (index === 0 && /^[.,'‘’-]$/.test(text)) return words[1]?.text !== '.';
  // Within a line, a bar is a 1, an I or an l.
  return text === '|' && atEnd;
}

/** The card's text from its words and their places. */
export function transcribe(read: readonly Row[]): Transcript {
  const rows = read.map((row) => ({ ...row, words: row.words.filter((...word) => !isDirt(...word)) }));
  const text = mend(layOut(rows));
  const printed = new Set(text.split(/\s+/));
  const unsure = rows
    .flatMap(({ words }) => words)
    .filter(({ confidence }) => confidence < SURE)
    .map((word) => mend(word.text))
    // A word that its context has mended is no longer in doubt.
    .filter((word) => printed.has(word) && /[\p{L}\d]/u.test(word));
  return { text, unsure: [...new Set(unsure)] };
}

import { layOut, type Row } from './lines';
import { mend } from './mend';

export interface Transcript {
  text: string;
  /** The words of the text that were read with low confidence, each once. */
  unsure: string[];
}

const SURE = 80;

/** The card's text from its words and their places. */
export function transcribe(rows: readonly Row[]): Transcript {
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

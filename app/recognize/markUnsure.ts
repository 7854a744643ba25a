import type { Line } from '../../src/worksheet/worksheet';
import { placesOf } from '../sheet/unsureWords';

const OUTER_MARKS = /^[^\p{L}\d]+|[^\p{L}\p{M}\d]+$/gu;

/** Puts in doubt each line that has one of the words that OCR was unsure of. */
export function markUnsure(lines: readonly Line[], unsure: readonly string[]): Line[] {
  // Tagging moves and drops punctuation, and parts words at a dash.
  const bare = unsure.flatMap((word) => word.split(/--|—/)).map((word) => word.replace(OUTER_MARKS, ''));
  const all = [...new Set(bare)].filter(Boolean);
  return lines.map((line) => {
    const words = all.filter((word) => placesOf(word, line.data).length > 0);
    return words.length ? { ...line, doubt: { why: '', others: [], span: 1, ...line.doubt, words } } : line;
  });
}

import { wordsOf } from '../../record/words';
import { isFootRow } from './footCells';
import type { Row } from './rows';

export const CONTINUED = /[([]? ?\b(?:cont(?:inued|'d|d?\.) on|see) (?:next card|card \d+)\.? ?[)\]]?/i;
export const CARD_COUNT = /[([] ?card \d{1,2}(?: of \d+)? ?[)\]]|(?<=^| {2}|\. )Card \d{1,2}\.?$/im;

/** The most lines that a card's foot and the head of the next card take. */
const SEAM = 8;

function without(row: Row, label: RegExp): Row[] {
  const text = row.text.replace(label, ' ').trim();
  return text ? [{ ...row, text }] : [];
}

/** Runs a set of cards together. What a later card repeats is left out, and each card's foot goes to the end. */
export function joinContinuations(rows: readonly Row[]): Row[] {
  const joined: Row[] = [];
  const feet: Row[] = [];
  let resumeAt = 0;
  rows.forEach((row, index) => {
    if (index < resumeAt) return;
    if (!CONTINUED.test(row.text)) {
      joined.push(...(feet.length + resumeAt > 0 && index === resumeAt ? [{ ...row, spaced: false }] : [row]));
      return;
    }
    joined.push(...without(row, CONTINUED).flatMap((rest) => without(rest, CARD_COUNT)));
    const seam = rows.slice(index + 1, index + 1 + SEAM);
    const length = seam.findIndex(({ text }) => CARD_COUNT.test(text)) + 1;
    const said = new Set(wordsOf(joined.map(({ text }) => text).join(' ')));
    while (joined.length > 1 && isFootRow(joined.at(-1)?.text ?? '')) feet.push(...joined.splice(-1));
    for (const each of seam.slice(0, length).flatMap((headRow) => without(headRow, CARD_COUNT))) {
      if (isFootRow(each.text)) feet.push(each);
      else if (!wordsOf(each.text).every((word) => said.has(word))) joined.push(each);
    }
    resumeAt = index + 1 + length;
  });
  return [...joined, ...feet];
}

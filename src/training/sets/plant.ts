import { fieldText, type DataField } from '../../record/record';
import { wordsOf } from '../../record/words';
import type { Boxes } from '../../worksheet/worksheet';
import type { MarkKind } from '../grading/mark';
import { cardSheetText, type PrintedCard } from './printedCard';
import { shuffled, type Random } from './random';
import { SLIPS } from './slips';

export interface Proof {
  /** Worksheet text. */
  readonly given: string;
  readonly planted: readonly MarkKind[];
}

// Typos and delimiters are the commonest errors, so they are drawn twice as often.
const DRAWS = ['typo', 'typo', 'delimiter', 'delimiter', 'tag', 'indicator', 'missing', 'extra', 'box'] as const;

function firstWord(field: DataField): string | undefined {
  return wordsOf(fieldText(field))[0];
}

/** A year with its last two digits changed about, or one off if they are the same. */
function mistyped(year: string): string {
  const swapped = year.slice(0, 2) + year.charAt(3) + year.charAt(2);
  return swapped === year ? String(Number(year) + 1) : swapped;
}

/** Plants two to four errors, each in a field of its own. `boxes` are those that the card tells. */
export function plantErrors(card: PrintedCard, boxes: Boxes, random: Random): Proof {
  const count = 2 + Math.floor(random() * 3);
  const keyed = new Map<DataField, DataField[]>();
  const planted: MarkKind[] = [];
  let year = boxes[12];
  // Errors in two fields that read alike could be taken for one another.
  const isFree = (field: DataField): boolean => [...keyed.keys()].every((each) => firstWord(each) !== firstWord(field));
  for (const kind of shuffled(DRAWS, random)) {
    if (planted.length === count) break;
    if (kind === 'box') {
      if (!year || !/^\d{4}$/.test(year)) continue;
      year = mistyped(year);
      planted.push(kind);
      continue;
    }
    if (/missing|extra/.test(kind) && planted.some((each) => /missing|extra/.test(each))) continue;
    for (const field of shuffled(card.fields.filter(isFree), random)) {
      const slipped = SLIPS[kind](field, card.record, random);
      if (!slipped) continue;
      keyed.set(field, slipped);
      planted.push(kind);
      break;
    }
  }
  const fields = card.fields.flatMap((field) => keyed.get(field) ?? field);
  return { given: cardSheetText({ ...card, fields }, year ? { ...boxes, 12: year } : boxes), planted };
}

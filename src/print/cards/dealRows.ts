import type { Mark } from '../page';
import { lineMarks } from '../type/flow';
import { ENTRY_BASELINE, LAST_BASELINE, TOP } from './geometry';
import type { Row } from './rows';

export interface PlacedRow extends Row {
  readonly y: number;
}

/** Deals rows onto cards. The entry starts at the same height on every card, unless a long heading pushes it down. */
export function dealRows(all: readonly Row[]): PlacedRow[][] {
  const cards: PlacedRow[][] = [];
  let card: PlacedRow[] = [];
  for (const row of all) {
    const above = card.at(-1);
    const top = row.kind === 'overprint' ? TOP + row.drop : ENTRY_BASELINE;
    const parted = above?.kind === 'overprint' && row.kind !== 'overprint';
    const y = above ? Math.max(top, above.y + row.drop + (parted ? 1.5 : 0)) : top;
    if (y <= LAST_BASELINE) card.push({ ...row, y });
    else {
      cards.push(card);
      card = [{ ...row, y: top }];
    }
  }
  return [...cards, card];
}

/** On a card with room to spare the tracings sink to the foot, where a filer looks for them. */
export function sinkTracings(card: readonly PlacedRow[]): PlacedRow[] {
  const spare = LAST_BASELINE - (card.at(-1)?.y ?? 0);
  return card.map((row) => (row.kind === 'tracings' ? { ...row, y: row.y + spare } : row));
}

/** Once the lines are broken, no-break spaces would only spoil a search of the PDF. */
export function untied(marks: readonly Mark[]): Mark[] {
  return marks.map((mark) => (mark.kind === 'text' ? { ...mark, text: mark.text.replaceAll('\u00a0', ' ') } : mark));
}

export function rowMarks(card: readonly PlacedRow[]): Mark[] {
  return card.flatMap(({ line, x, y }) => untied(lineMarks(line, x, y)));
}

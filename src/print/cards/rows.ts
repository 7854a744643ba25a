import type { CardParagraph } from '../cardText';
import type { Face, Mark } from '../page';
import { breakLines, lineMarks, type SetLine } from '../type/flow';
import {
  ENTRY_BASELINE,
  FIRST_INDENTION,
  LAST_BASELINE,
  LEADING,
  RIGHT,
  SECOND_INDENTION,
  THIRD_INDENTION,
  TOP,
  type CardType,
} from './geometry';

type RowKind = CardParagraph['kind'] | 'overprint';

/** A line of a paragraph, not yet given its place down the card. */
export interface Row {
  readonly kind: RowKind;
  readonly line: SetLine;
  readonly x: number;
  /** From the baseline above to its own. */
  readonly drop: number;
}

export interface PlacedRow extends Row {
  readonly y: number;
}

interface Style {
  readonly face: Face;
  readonly size: number;
  /** Where the first line starts, and where the rest do. */
  readonly indents: readonly [number, number];
  readonly spaceAbove?: number;
}

const SPACE_ABOVE: Partial<Record<RowKind, number>> = {
  heading: 1,
  collation: 3,
  note: 1.5,
  numbers: 1.5,
  tracings: 4,
};

function rows(kind: RowKind, text: string, { face, size, indents, spaceAbove = 0 }: Style): Row[] {
  const start = (index: number): number => (index === 0 ? indents[0] : indents[1]);
  return breakLines([{ text, face }], { size, width: (index) => RIGHT - start(index) }).map((line, index) => ({
    kind,
    line,
    x: start(index),
    drop: size * LEADING + (index === 0 ? spaceAbove : 0),
  }));
}

export function paragraphRows({ kind, indention, text }: CardParagraph, type: CardType): Row[] {
  const runOver = kind === 'heading' ? THIRD_INDENTION : SECOND_INDENTION;
  return rows(kind, text, {
    face: kind === 'heading' ? 'bold' : 'regular',
    size: kind === 'heading' || kind === 'uniform-title' || kind === 'body' ? type.entry : type.notes,
    indents: indention === 'hanging' ? [FIRST_INDENTION, runOver] : [SECOND_INDENTION, FIRST_INDENTION],
    spaceAbove: SPACE_ABOVE[kind],
  });
}

/** An added entry's heading: in two lines if it will go, else in smaller type and as many as it takes. */
export function overprintRows(heading: string): Row[] {
  const set = (size: number): Row[] =>
    rows('overprint', heading, { face: 'bold', size, indents: [SECOND_INDENTION, THIRD_INDENTION] });
  const large = set(9.5);
  return large.length <= 2 ? large : set(8);
}

/** Deals rows onto cards. The entry starts at the same height on every card, unless a long heading pushes it down. */
export function dealRows(all: readonly Row[]): PlacedRow[][] {
  const cards: PlacedRow[][] = [];
  let card: PlacedRow[] = [];
  for (const row of all) {
    const above = card.at(-1);
    const top = row.kind === 'overprint' ? TOP + row.drop : ENTRY_BASELINE;
    const parted = above?.kind === 'overprint' && row.kind !== 'overprint';
    const y = above ? Math.max(top, above.y + row.drop + (parted ? 3 : 0)) : top;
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

export function rowMarks(card: readonly PlacedRow[]): Mark[] {
  return card.flatMap(({ line, x, y }) => lineMarks(line, x, y));
}

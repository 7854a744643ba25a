import type { CardParagraph } from '../cardText';
import type { Face } from '../page';
import { breakLines, type SetLine } from '../type/flow';
import { FIRST_INDENTION, LEADING, RIGHT, SECOND_INDENTION, THIRD_INDENTION, type CardType } from './geometry';

type RowKind = CardParagraph['kind'] | 'overprint';

/** A line of a paragraph, not yet given its place down the card. */
export interface Row {
  readonly kind: RowKind;
  readonly line: SetLine;
  readonly x: number;
  /** From the baseline above to its own. */
  readonly drop: number;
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

/** A keystroke changes one paragraph, and a card set repeats them all, so the latest are kept as set. */
const standingType = new Map<string, readonly Row[]>();
const KEPT = 200;

function rows(kind: RowKind, text: string, { face, size, indents, spaceAbove = 0 }: Style): readonly Row[] {
  const key = `${kind} ${size} ${indents[0]} ${text}`;
  const standing = standingType.get(key);
  if (standing) return standing;
  const start = (index: number): number => (index === 0 ? indents[0] : indents[1]);
  // No line opens with a mark of punctuation.
  const tied = text.replace(/ (?=[;:/=—] )/g, '\u00a0');
  const set = breakLines([{ text: tied, face }], { size, width: (index) => RIGHT - start(index) }).map(
    (line, index) => ({
      kind,
      line,
      x: start(index),
      drop: size * LEADING + (index === 0 ? spaceAbove : 0),
    }),
  );
  if (standingType.size >= KEPT) standingType.clear();
  standingType.set(key, set);
  return set;
}

export function paragraphRows({ kind, indention, text }: CardParagraph, type: CardType): readonly Row[] {
  const runOver = kind === 'heading' ? THIRD_INDENTION : SECOND_INDENTION;
  return rows(kind, text, {
    face: kind === 'heading' ? 'bold' : 'regular',
    size: kind === 'heading' || kind === 'uniform-title' || kind === 'body' ? type.entry : type.notes,
    indents: indention === 'hanging' ? [FIRST_INDENTION, runOver] : [SECOND_INDENTION, FIRST_INDENTION],
    spaceAbove: SPACE_ABOVE[kind],
  });
}

/** An added entry's heading: in two lines if it will go, else in smaller type and as many as it takes. */
export function overprintRows(heading: string): readonly Row[] {
  const set = (size: number): readonly Row[] =>
    rows('overprint', heading, { face: 'bold', size, indents: [SECOND_INDENTION, THIRD_INDENTION] });
  const large = set(9.5);
  return large.length <= 2 ? large : set(8);
}

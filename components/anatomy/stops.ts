import { spanAt, type Anatomy, type Part, type Piece, type Span } from '../../src/io/anatomy/anatomy';
import { piecesOf } from '../../src/io/anatomy/explain';
import { linksOf } from '../../src/io/anatomy/links';
import type { Marc8 } from '../../src/io/marc8/marc8';

export const PANES = ['Leader', 'Directory', 'Data'] as const;
export type Pane = (typeof PANES)[number];

/** A part of the record as a row on the screen. */
export interface Row extends Part {
  readonly pane: Pane;
  readonly pieces: readonly Piece[];
}

export function rowsOf(anatomy: Anatomy, marc8: Marc8): Row[] {
  return anatomy.parts.map((part) => {
    const pane = part.kind === 'leader' ? 'Leader' : part.start < anatomy.base ? 'Directory' : 'Data';
    return { ...part, pane, pieces: piecesOf(anatomy, part, marc8) };
  });
}

export function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The byte that a key takes the cursor to. Nothing, if the key is not one that moves it. */
export function stopAfter(key: string, at: number, anatomy: Anatomy, rows: readonly Row[]): number | undefined {
  const row = spanAt(rows, at);
  const piece = row && spanAt(row.pieces, at);
  if (!row || !piece) return undefined;
  const inPane = rows.filter(({ pane }) => pane === row.pane);
  const rowBy = (step: number): number | undefined =>
    rows[Math.max(0, Math.min(rows.length - 1, rows.indexOf(row) + step))]?.start;
  const moves: Record<string, () => number | undefined> = {
    ArrowLeft: () => Math.max(0, piece.start - 1),
    ArrowRight: () => Math.min(anatomy.bytes.length - 1, piece.end),
    ArrowUp: () => rowBy(-1),
    ArrowDown: () => rowBy(1),
    PageUp: () => rowBy(-10),
    PageDown: () => rowBy(10),
    Home: () => inPane[0]?.start,
    End: () => inPane.at(-1)?.pieces.at(-1)?.start,
    Enter: () => linksOf(anatomy, at)[0]?.start,
  };
  return moves[key]?.();
}

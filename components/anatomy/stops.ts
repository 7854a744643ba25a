import { spanAt, type Span } from '../../src/io/anatomy/anatomy';
import type { Diagram } from '../../src/io/anatomy/diagram';

export function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The byte that a key takes the cursor to. Nothing, if the key is not one that moves it. */
export function stopAfter(key: string, at: number, { bytes, rows, linksOf }: Diagram): number | undefined {
  const row = spanAt(rows, at);
  const piece = row && spanAt(row.pieces, at);
  if (!row || !piece) return undefined;
  const inPane = rows.filter(({ pane }) => pane === row.pane);
  const rowBy = (step: number): number | undefined =>
    rows[Math.max(0, Math.min(rows.length - 1, rows.indexOf(row) + step))]?.start;
  const moves: Record<string, () => number | undefined> = {
    ArrowLeft: () => Math.max(0, piece.start - 1),
    ArrowRight: () => Math.min(bytes.length - 1, piece.end),
    ArrowUp: () => rowBy(-1),
    ArrowDown: () => rowBy(1),
    PageUp: () => rowBy(-10),
    PageDown: () => rowBy(10),
    Home: () => inPane[0]?.start,
    End: () => inPane.at(-1)?.pieces.at(-1)?.start,
    Enter: () => linksOf(at)[0]?.start,
  };
  return moves[key]?.();
}

import { moved, type Mark } from '../page';
import { breakLines, lineMarks, type Run } from '../type/flow';

/** Marks that no page break may part: one line of type, or a card. */
export interface Piece {
  readonly top: number;
  readonly bottom: number;
  readonly marks: readonly Mark[];
}

/** A band across the page, measured from its own top left corner. */
export interface Block {
  readonly height: number;
  readonly pieces: readonly Piece[];
}

interface Column {
  readonly x: number;
  readonly width: number;
  readonly size: number;
  readonly leading: number;
  readonly top?: number;
}

/** Text set in a column, a piece a line. */
export function column(runs: readonly Run[], { x, width, size, leading, top = 0 }: Column): Piece[] {
  if (runs.length === 0) return [];
  return breakLines(runs, { size, width: () => width }).map((line, index) => {
    const from = top + index * leading;
    const marks = lineMarks(line, x, from + leading / 2 + size * 0.32);
    return {
      top: from,
      bottom: from + leading,
      marks: marks.filter((mark) => mark.kind !== 'text' || mark.text !== ' '),
    };
  });
}

export function bottomOf(pieces: readonly Piece[]): number {
  return pieces.reduce((lowest, { bottom }) => Math.max(lowest, bottom), 0);
}

export function blockOf(pieces: readonly Piece[], spaceBelow = 0): Block {
  return { height: bottomOf(pieces) + spaceBelow, pieces };
}

export function heightOf(blocks: readonly Block[]): number {
  return blocks.reduce((sum, { height }) => sum + height, 0);
}

export function marksOf(pieces: readonly Piece[]): Mark[] {
  return pieces.flatMap(({ marks }) => marks);
}

/** Blocks one under another. */
export function stacked(blocks: readonly Block[], x: number, top: number): Mark[] {
  return blocks.flatMap(({ pieces }, index) => moved(marksOf(pieces), x, top + heightOf(blocks.slice(0, index))));
}

/** The pieces that fit in `room`, and a block of the others if there are any. */
export function split({ height, pieces }: Block, room: number): [Piece[], Block | undefined] {
  const fitting = pieces.filter(({ bottom }) => bottom <= room);
  const others = pieces.filter(({ bottom }) => bottom > room);
  if (others.length === 0) return [fitting, undefined];
  const lift = others.reduce((highest, { top }) => Math.min(highest, top), Infinity);
  const lifted = others.map(({ top, bottom, marks }) => ({
    top: top - lift,
    bottom: bottom - lift,
    marks: moved(marks, 0, -lift),
  }));
  return [fitting, { height: height - lift, pieces: lifted }];
}

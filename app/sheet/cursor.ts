import type { BoxPlace, Cell, LinePlace } from '../../src/record/problem';
import type { Line, Worksheet } from '../../src/worksheet/worksheet';

export interface LineCursor {
  /** The line's id. */
  readonly line: string;
  readonly cell: Cell;
  readonly at: number;
  /** The end of the selection, when there is one. */
  readonly to?: number;
  /** True when typing brought the cursor here, so that what stands before it may be unfinished. */
  readonly typing?: boolean;
}

export type Cursor = LineCursor | BoxPlace;
export type Place = LinePlace | BoxPlace;

export function caret(line: string, cell: Cell, at: number): LinePlace {
  return { line, cell, from: at, to: at };
}

/** Where keying starts on a line: at the end of its data, or in its tag cell if it has no tag yet. */
export function entryOf(line: Line): LinePlace {
  return line.tag.trim() ? caret(line.id, 'data', line.data.length) : wholeTag(line);
}

/** A tag is selected on arrival, so that typing replaces it. */
export function wholeTag(line: Line): LinePlace {
  return { line: line.id, cell: 'tag', from: 0, to: line.tag.length };
}

/** The cursor's place if the sheet still has it, else the first line. */
export function placeOn(sheet: Worksheet, cursor: Cursor | undefined): Place | undefined {
  if (cursor && 'box' in cursor) return cursor;
  if (cursor && sheet.lines.some(({ id }) => id === cursor.line)) return selectionOf(cursor);
  const [first] = sheet.lines;
  return first && entryOf(first);
}

export function cursorAt(place: Place): Cursor {
  return 'box' in place ? place : { line: place.line, cell: place.cell, at: place.from, to: place.to };
}

export function onLine(cursor: Cursor | undefined): LineCursor | undefined {
  return cursor && 'line' in cursor ? cursor : undefined;
}

export function selectionOf({ line, cell, at, to = at }: LineCursor): LinePlace {
  return { line, cell, from: at, to };
}

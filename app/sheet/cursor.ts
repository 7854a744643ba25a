import type { BoxPlace, Cell, LinePlace } from '../../src/record/problem';
import type { Line, Worksheet } from '../../src/worksheet/worksheet';

export interface LineCursor {
  /** The line's id. */
  readonly line: string;
  readonly cell: Cell;
  readonly at: number;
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
  if (cursor && sheet.lines.some(({ id }) => id === cursor.line)) return caret(cursor.line, cursor.cell, cursor.at);
  const [first] = sheet.lines;
  return first && entryOf(first);
}

export function cursorAt(place: Place): Cursor {
  return 'box' in place ? place : { line: place.line, cell: place.cell, at: place.from };
}

export function onLine(cursor: Cursor | undefined): LineCursor | undefined {
  return cursor && 'line' in cursor ? cursor : undefined;
}

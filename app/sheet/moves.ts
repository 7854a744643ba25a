import type { Exit } from '../../components/cellProps';
import type { LinePlace } from '../../src/record/problem';
import type { Line } from '../../src/worksheet/worksheet';
import { caret, entryOf, onLine, wholeTag, type LineCursor, type Place } from './cursor';
import { deleteLine, insertLine, lineIndex } from './lineEdits';
import type { SheetState } from './sheetStore';

export const FIRST_BOX: Place = { box: '1' };

function endOfData(line: Line): LinePlace {
  return caret(line.id, 'data', line.data.length);
}

function isEmpty(line: Line): boolean {
  return !line.tag.trim() && !line.data.trim();
}

/** The same column of another line. A cursor at the end stays at the end. */
function across(cursor: LineCursor, from: Line, to: Line): LinePlace {
  if (cursor.cell === 'tag') return wholeTag(to);
  return cursor.at < from.data.length ? caret(to.id, 'data', Math.min(cursor.at, to.data.length)) : endOfData(to);
}

function placeBeyond(exit: Exit, cursor: LineCursor, line: Line, above?: Line, below?: Line): Place | undefined {
  const inTag = cursor.cell === 'tag';
  switch (exit) {
    case 'on':
      if (inTag && !isEmpty(line)) return endOfData(line);
      if (below) return entryOf(below);
      return isEmpty(line) ? FIRST_BOX : undefined;
    case 'next':
      return inTag ? endOfData(line) : below && wholeTag(below);
    case 'previous':
      return inTag ? above && endOfData(above) : wholeTag(line);
    case 'up':
      return above && across(cursor, line, above);
    case 'down':
      return below && across(cursor, line, below);
    case 'left':
      return caret(line.id, 'tag', line.tag.length);
    case 'right':
      return caret(line.id, 'data', 0);
    case 'erase':
      return undefined;
  }
}

/** Leaves the cursor's cell. False if there is nowhere to go that way. */
export function leaveCell(state: SheetState, exit: Exit): boolean {
  const index = lineIndex(state);
  const { lines } = state.sheet;
  const [line, cursor] = [lines[index], onLine(state.cursor)];
  if (!line || !cursor) return false;
  const place = placeBeyond(exit, cursor, line, lines[index - 1], lines[index + 1]);
  // Tab adds a line only for someone who is keying, not for someone passing through to the boxes.
  const keysOn = exit === 'on' || (exit === 'next' && cursor.typing);
  if (place) state.goTo(place);
  else if (keysOn) insertLine(state, lines.length);
  else if (exit === 'erase' && isEmpty(line)) deleteLine(state, index, -1);
  else return false;
  return true;
}

/** The start of the next element (or the one before), on this line or a later one. */
export function nextElement(state: SheetState, step: 1 | -1): LinePlace | undefined {
  const here = lineIndex(state);
  const cursor = onLine(state.cursor);
  const at = cursor?.cell === 'data' ? cursor.at : -1;
  const starts = state.sheet.lines.flatMap(({ id, data }, index) => {
    const marks = state.compiled.lines.get(id)?.marks ?? [];
    const offsets = data ? [0, ...marks.map(({ to }) => (data[to] === ' ' ? to + 1 : to))] : [];
    return offsets
      .filter((offset) => step * (index - here || offset - at) > 0)
      .map((offset) => caret(id, 'data', offset));
  });
  return starts.at(step > 0 ? 0 : -1);
}

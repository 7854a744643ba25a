import { parsePastedLines } from '../../src/worksheet/text';
import { newLine, type Line } from '../../src/worksheet/worksheet';
import { caret, entryOf, onLine, placeOn, selectionOf, type Place } from './cursor';
import type { SheetState } from './sheetStore';

/** The index of the cursor's line; -1 when it is on none. */
export function lineIndex({ sheet, cursor }: SheetState): number {
  const id = onLine(cursor)?.line;
  return sheet.lines.findIndex((line) => line.id === id);
}

function setLines(state: SheetState, lines: readonly Line[], place: Place | undefined): void {
  state.replace({ ...state.sheet, lines }, place);
}

export function insertLine(state: SheetState, index: number, line = newLine()): void {
  setLines(state, state.sheet.lines.toSpliced(index, 0, line), entryOf(line));
}

/** The cursor goes to the line that takes its place, or with `step` -1 to the one above. */
export function deleteLine(state: SheetState, index: number, step: 0 | -1 = 0): void {
  const lines = state.sheet.lines.toSpliced(index, 1);
  const neighbour = lines[Math.max(index + step, 0)] ?? lines.at(-1) ?? newLine();
  setLines(state, lines.length > 0 ? lines : [neighbour], entryOf(neighbour));
}

export function moveLine(state: SheetState, index: number, step: 1 | -1): void {
  const { sheet, cursor } = state;
  const [line, other] = [sheet.lines[index], sheet.lines[index + step]];
  if (line && other) setLines(state, sheet.lines.with(index, other).with(index + step, line), placeOn(sheet, cursor));
}

/** Types into the data of the cursor's line: at the cursor, or at the end if that is in the tag cell. */
export function typeInData(state: SheetState, text: string): void {
  const line = state.sheet.lines[lineIndex(state)];
  const cursor = onLine(state.cursor);
  if (!line || !cursor) return;
  const { from, to } = cursor.cell === 'data' ? selectionOf(cursor) : caret(line.id, 'data', line.data.length);
  const at = from + text.length;
  state.setCell(line.id, 'data', line.data.slice(0, from) + text + line.data.slice(to), at);
  state.goTo(caret(line.id, 'data', at), { typing: true });
}

/** Makes lines of pasted text, in place of the cursor's line if that has no data. False if it is not tagged lines. */
export function pasteLines(state: SheetState, text: string): boolean {
  const { sheet } = state;
  const index = lineIndex(state);
  const pasted = index < 0 ? undefined : parsePastedLines(text, sheet.rules);
  if (!pasted) return false;

  const last = pasted.lines.at(-1);
  const replaces = last && !sheet.lines[index]?.data.trim() ? 1 : 0;
  const lines = sheet.lines.toSpliced(index + 1 - replaces, replaces, ...pasted.lines);
  state.replace({ ...sheet, lines, boxes: { ...sheet.boxes, ...pasted.boxes } }, last && entryOf(last));
  return true;
}

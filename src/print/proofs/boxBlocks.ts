import type { Worksheet } from '../../worksheet/worksheet';
import type { PrintSheet } from '../printSheet';
import type { Run } from '../type/flow';
import type { Block } from './block';
import { BOX_ROWS, boxLabel, gridRow, type GridCell } from './boxGrid';
import { QUIET } from './ink';
import { ADDED, onOneLine, REMOVED } from './keyedRuns';

const NUMBERED = new Set(BOX_ROWS.flat());
const FURTHER_IN_A_ROW = 6;

export function derivedRun(value: string): Run {
  return { text: `(${value})`, face: 'italic' };
}

/** What was typed, even if it is wrong; else what was derived. */
function cell(id: string, { worksheet, compiled }: PrintSheet, before: Worksheet): GridCell {
  const [typed, was] = [onOneLine(worksheet.boxes[id] ?? ''), onOneLine(before.boxes[id] ?? '')];
  const { value = '', derived = false } = compiled.boxes[id] ?? {};
  const keyed: Run = { text: typed || value, face: 'bold', ...(typed && typed !== was && ADDED) };
  const now = !keyed.text ? [] : [!typed && derived ? derivedRun(value) : keyed];
  const old = was && was !== typed ? [{ ...REMOVED, text: was }, { text: now.length > 0 ? ' ' : '' }] : [];
  return { label: boxLabel(id), value: [...old, ...now] };
}

/** Filled boxes beyond the numbered ones, such as MARC 21's positions. */
function furtherIds({ worksheet }: PrintSheet, before: Worksheet): string[] {
  const filled = [worksheet, before].flatMap(({ boxes }) => Object.keys(boxes).filter((id) => boxes[id]));
  return [...new Set(filled)].filter((id) => !NUMBERED.has(id)).sort();
}

export function boxGridBlocks(sheet: PrintSheet, before: Worksheet, width: number): Block[] {
  const rows = [...BOX_ROWS];
  const further = furtherIds(sheet, before);
  while (further.length > 0) rows.push(further.splice(0, FURTHER_IN_A_ROW));
  const cells = rows.map((ids) => ids.map((id) => cell(id, sheet, before)));
  return cells.map((row) => gridRow(row, width, 14));
}

/** The boxes that hold something, run together as a paragraph. */
export function boxRuns(sheet: PrintSheet, before: Worksheet): Run[] {
  return [...NUMBERED, ...furtherIds(sheet, before)]
    .map((id) => cell(id, sheet, before))
    .filter(({ value }) => value.length > 0)
    .flatMap(({ label, value }, index) => [
      ...(index > 0 ? [{ text: '\u00a0· ', gray: QUIET }] : []),
      { text: `${label} `.replaceAll(' ', '\u00a0'), size: 7, gray: QUIET },
      ...value,
    ]);
}

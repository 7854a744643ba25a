import type { SheetEdit } from '../record/problem';
import { replaced } from './problems/changedField';
import { newLine, type Line, type Worksheet } from './worksheet';

function editedLine(line: Line, edits: readonly SheetEdit[]): Line[] {
  if (edits.some((edit) => edit.kind === 'remove' && edit.line === line.id)) return [];
  const own = edits.filter((edit) => edit.kind === 'text').filter((edit) => edit.line === line.id);
  if (own.length === 0) return [line];
  const cell = (name: 'tag' | 'data'): string =>
    replaced(
      line[name],
      own.filter((edit) => edit.cell === name),
    );
  return [{ ...line, tag: cell('tag'), data: cell('data') }];
}

/** The sheet after a fix. Untouched lines keep their identity; a line added after no other goes last. */
export function applyEdits(sheet: Worksheet, edits: readonly SheetEdit[]): Worksheet {
  const added = (after: string | undefined): Line[] =>
    edits.flatMap((edit) => (edit.kind === 'add' && edit.after === after ? newLine(edit.tag, edit.data) : []));
  const lines = [
    ...sheet.lines.flatMap((line) => [...editedLine(line, edits), ...added(line.id)]),
    ...added(undefined),
  ];
  const filled = edits.filter((edit) => edit.kind === 'box').map(({ box, value }) => [box, value] as const);
  return { ...sheet, lines, boxes: filled.length ? { ...sheet.boxes, ...Object.fromEntries(filled) } : sheet.boxes };
}

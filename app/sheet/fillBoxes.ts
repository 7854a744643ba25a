import { suggestBoxes } from '../../src/recognize/suggestBoxes';
import { materialOf } from '../../src/rules/marc21/positions';
import { boxesFor } from '../../src/worksheet/boxes/boxTable';
import type { SheetState } from './sheetStore';

/** Fills the empty boxes that the wording suggests, as one step for undo, and says what it did. */
export function fillBoxes({ sheet, compiled: { record, boxes }, replace }: SheetState): string {
  const isBook = sheet.rules === 'marc2' || materialOf(record.leader) === 'books';
  const suggested = isBook ? suggestBoxes(record, sheet.rules) : {};
  const empty = boxesFor(sheet.rules).filter(({ id }) => suggested[id] && boxes[id]?.derived && !boxes[id].value);
  if (empty.length === 0) return 'The wording of the lines suggests nothing for the empty boxes.';
  const filled = Object.fromEntries(empty.map(({ id }) => [id, suggested[id] ?? '']));
  replace({ ...sheet, boxes: { ...sheet.boxes, ...filled } });
  return `Filled ${new Intl.ListFormat('en').format(empty.map(({ id, label }) => `box ${id} (${label})`))}.`;
}

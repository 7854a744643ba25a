import { amendBatch } from '../batches/batchActions';
import { focusSheet, inTurn } from '../batches/navigation';
import { startSheet } from '../batches/sheetActions';
import { openBatch, sheetStore, soundSheet } from '../batches/workspace';
import { freshWorksheet, isUnkeyed } from './prefilled';
import type { Template } from './template';

/** Lays a template on the open sheet, unless something has been keyed there. */
function refill(template?: Template): void {
  const sheet = soundSheet();
  if (!sheet || !isUnkeyed(sheet.worksheet)) return;
  sheetStore.getState().replace(freshWorksheet(openBatch(), template));
  focusSheet();
}

export async function startSheetFrom(template: Template): Promise<void> {
  await Promise.all([startSheet(), inTurn(async () => refill(template))]);
}

/** Changes what the batch's new sheets start with. A blank sheet that is open counts as one of them. */
export async function changePresets(change: Parameters<typeof amendBatch>[0]): Promise<void> {
  await Promise.all([amendBatch(change), inTurn(async () => refill())]);
}

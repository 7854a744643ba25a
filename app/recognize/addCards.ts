import { counted } from '../../components/counted';
import { showAnotherBatch } from '../batches/batchActions';
import { focusSheet, inTurn, showBatch } from '../batches/navigation';
import { openBatch, sheetStore, soundSheet } from '../batches/workspace';
import { notify } from '../shell/notices';
import { takeNumbers } from '../storage/batches';
import { atomically, database } from '../storage/database';
import { newSheet, summaryOf } from '../storage/sheets';
import { isUnkeyed } from '../templates/prefilled';
import { reviewing } from './review';
import { tagCards } from './tagCards';

/** Real work is kept apart from the sample. */
export async function leaveSample(): Promise<void> {
  if (openBatch().sample) await showAnotherBatch();
}

/** Puts the cursor on the open sheet's first doubt, or else on its first line. */
export function startReview(): void {
  focusSheet();
  if (!sheetStore.getState().sheet.lines[0]?.doubt) reviewing['next-doubt'](sheetStore.getState());
}

/** Tags cards. The first fills the open sheet if that is blank; the rest go to the end of the batch, all or none. */
export function addCards(cards: readonly string[], onStored: () => void): Promise<void> {
  return inTurn(async () => {
    await leaveSample();
    const batch = openBatch();
    const sheets = await tagCards(cards, batch);
    const open = soundSheet();
    const filling = open && isUnkeyed(open.worksheet) ? sheets.shift() : undefined;
    const added = await atomically(async () => {
      const first = await takeNumbers(batch.id, sheets.length);
      const rows = sheets.map((sheet, index) => newSheet(batch.id, first + index, sheet));
      await database.sheets.bulkAdd(rows);
      await database.summaries.bulkAdd(rows.map((row) => summaryOf(row)));
      return rows;
    });
    onStored();
    await showBatch(batch.id, filling ? open?.id : added[0]?.id);
    if (filling) sheetStore.getState().replace(filling);
    startReview();
    notify(`Tagged ${counted(cards.length, 'card')}.`);
  });
}

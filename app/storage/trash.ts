import { readBatches } from './batches';
import { atomically, database } from './database';
import { sheetIds, trashedSheets } from './sheets';
import { undoParts } from './undo';

const CHUNK = 500;

/** The ids of the batches in the trash, and of every sheet that is in it by itself or with its batch. */
export async function trashContents(): Promise<{ batches: string[]; sheets: string[] }> {
  const batches = (await readBatches()).batches.filter((batch) => batch.trashed).map(({ id }) => id);
  const alone = (await trashedSheets()).map(({ id }) => id);
  return { batches, sheets: alone.concat(...(await Promise.all(batches.map(sheetIds)))) };
}

/** Deletes for good. If `step` throws, nothing is deleted. */
export function emptyTrash(step: (done: number, total: number) => void): Promise<void> {
  return atomically(async () => {
    const { batches, sheets } = await trashContents();
    for (let done = 0; done < sheets.length; done += CHUNK) {
      step(done, sheets.length);
      const ids = sheets.slice(done, done + CHUNK);
      await Promise.all([database.sheets, database.summaries, database.scans].map((table) => table.bulkDelete(ids)));
    }
    const gone = new Set(sheets);
    const versions = await database.versions.toCollection().primaryKeys();
    await database.versions.bulkDelete(versions.filter(([sheetId]) => gone.has(sheetId)));
    for (const id of batches) await undoParts(id).delete();
    await database.batches.bulkDelete(batches);
  });
}

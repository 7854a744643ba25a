import { Dexie } from 'dexie';
import { atomically, database } from '../../storage/database';
import { newId } from '../../storage/rows';
import { checkSheet } from '../../storage/sheets';
import type { Tell } from '../../transfer/transfer';
import type { Place } from '../file/checkFile';
import type { PackedSheet } from '../file/format';
import type { OpenFile } from '../file/openFile';
import { browserId } from '../ownStore';
import { addArrival, standIn } from './addSheets';
import { mergeBatches, type MergedBatch } from './mergeBatches';
import { mergeSheet } from './mergeSheet';
import type { Merging } from './merging';
import { countAdded, note, type Report } from './report';
import { SheetWrites, whileStoring } from './sheetWrites';

async function mergeSome(
  sheets: readonly PackedSheet[],
  mergingOf: (batchId: string) => Merging | undefined,
): Promise<void> {
  const ids = sheets.map(({ sheet }) => sheet.id);
  const rows = await database.sheets.bulkGet(ids);
  const summaries = rows.some(Boolean) ? await database.summaries.bulkGet(ids) : [];
  for (const [index, theirs] of sheets.entries()) {
    const merging = mergingOf(theirs.sheet.batchId);
    if (!merging) continue;
    const ours = rows[index] && checkSheet(theirs.sheet.id, rows[index]);
    // Dexie loses its transaction after many awaits in a row that are not of its own promises.
    if (!ours) await Dexie.Promise.resolve(addArrival(theirs, merging));
    else if ('damage' in ours) standIn(theirs, merging);
    else await Dexie.Promise.resolve(mergeSheet(ours, Number(summaries[index]?.trashed) || 0, theirs, merging));
  }
}

async function storeBatch({ batch, revivable }: MergedBatch, changed: boolean, report: Report): Promise<void> {
  const outcome = changed ? 'The backup has new work for it, so it is out of the trash.' : 'It stays in your trash.';
  if (revivable) note(report, `Batch “${batch.name}”`, outcome);
  await database.batches.put(revivable && changed ? { ...batch, trashed: 0 } : batch);
}

/** Merges the backup's batches and sheets, all or none. If `tell` throws, nothing is changed. */
export async function mergeSheets(file: OpenFile, places: readonly Place[], report: Report, tell: Tell): Promise<void> {
  const made = Date.parse(file.label.made);
  const common = { browser: await browserId(), writer: newId(), made, report, changed: new Set<string>() };
  const theirBatches = await file.rows('batches');
  let done = 0;
  const step = (): void => tell({ doing: 'Restoring sheets', done, total: places.length });

  await atomically(async () => {
    const batches = await mergeBatches(theirBatches, places, report);
    for (const read of file.members('sheets')) {
      const [sheets, writes] = [await whileStoring(read()), new SheetWrites()];
      await mergeSome(sheets, (batchId) => {
        const into = batches.get(batchId);
        return into && { ...common, into, writes };
      });
      await writes.store(file, step);
      countAdded(report, 'scans', writes.scans.size);
      done += sheets.length;
      step();
    }
    for (const [id, merged] of batches) await storeBatch(merged, common.changed.has(id), report);
  });
}

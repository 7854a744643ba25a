import type { Worksheet } from '../../src/worksheet/worksheet';
import { atomically, database } from '../storage/database';
import { saveDraft } from '../storage/drafts';
import { newId } from '../storage/rows';
import { scanOf, withScan, type Scan } from '../storage/scan';
import { addSheet, inBatch, readSheet } from '../storage/sheets';
import { isUnkeyed } from '../templates/prefilled';

interface ScannedCard extends Omit<Scan, 'id'> {
  readonly name: string;
  readonly worksheet: Worksheet;
}

/** Stores an image and its sheet together at the end of a batch, using a blank sheet that waits there. Gives its id. */
export function storeScan(batchId: string, { name, worksheet, ...scan }: ScannedCard): Promise<string> {
  return atomically(async () => {
    const last = await readSheet((await inBatch(batchId).last())?.id ?? '');
    const spare = !('damage' in last) && isUnkeyed(last.worksheet) && !scanOf(last.worksheet);
    const sheet = spare ? last : await addSheet(batchId, worksheet);
    const { id, revision } = sheet;
    const scanned = { ...sheet, worksheet: withScan(worksheet, { id, name }), revision: revision + 1, writer: newId() };
    await saveDraft({ sheet: scanned, base: revision });
    await database.scans.put({ ...scan, id });
    return id;
  });
}

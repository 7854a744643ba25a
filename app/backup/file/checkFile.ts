import type { StoredSheet } from '../../storage/rows';
import type { Checkpoint } from '../../transfer/transfer';
import { KINDS } from './format';
import { BadBackup, type OpenFile } from './openFile';

export type Place = Pick<StoredSheet, 'id' | 'batchId' | 'number' | 'revision'> & { readonly trashed: number };

/** Reads the whole file, keeping only where each sheet belongs. Nothing is restored from a file that fails. */
export async function checkFile(file: OpenFile, checkpoint: Checkpoint): Promise<Place[]> {
  const places = new Map<string, Place>();
  const progress = (): Promise<void> =>
    checkpoint({ doing: 'Checking the backup', done: places.size, total: file.counts.sheets });
  for (const read of file.members('sheets')) {
    for (const { sheet, scan, trashed } of await read()) {
      const { id, batchId, number, revision } = sheet;
      if (places.has(id)) throw new BadBackup(`This backup is damaged: it holds sheet ${number} twice.`);
      places.set(id, { id, batchId, number, revision, trashed });
      if (scan) await file.image(scan).then(progress);
    }
    await progress();
  }
  for (const kind of KINDS.filter((other) => other !== 'sheets'))
    for (const read of file.members(kind)) await read().then(progress);
  return [...places.values()];
}

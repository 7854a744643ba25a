import { Dexie, type Table } from 'dexie';
import type { Batch, StoredSheet, Summary, UndoPart, Version } from './rows';
import type { Scan } from './scan';

interface Tables {
  batches: Table<Batch, string>;
  sheets: Table<StoredSheet, string>;
  summaries: Table<Summary, string>;
  scans: Table<Scan, string>;
  undo: Table<UndoPart, [batchId: string, part: number]>;
  versions: Table<Version, [sheetId: string, at: number]>;
}

export const database = new Dexie('marc-worksheet') as Dexie & Tables;

database.version(1).stores({
  batches: 'id',
  sheets: 'id',
  // An index entry costs about as much as a row, so one index serves both a batch and the trash.
  summaries: 'id, [trashed+batchId+number], errorsIn',
  scans: 'id',
  undo: '[batchId+part]',
  versions: '[sheetId+at]',
});

/** Makes several changes, all or none. */
export function atomically<T>(work: () => Promise<T>): Promise<T> {
  // Dexie holds a transaction across nested awaits only when it is given an async function.
  return database.transaction('rw', database.tables, async () => await work());
}

import { Dexie, type Table } from 'dexie';
import type { Batch, StoredSheet, Summary } from './rows';

interface Tables {
  batches: Table<Batch, string>;
  sheets: Table<StoredSheet, string>;
  summaries: Table<Summary, string>;
}

export const database = new Dexie('marc-worksheet') as Dexie & Tables;

database.version(1).stores({
  batches: 'id',
  sheets: 'id',
  summaries: 'id, [batchId+trashed+number], [batchId+trashed+errors], trashed',
});

/** Makes several changes, all or none. */
export function atomically<T>(work: () => Promise<T>): Promise<T> {
  return database.transaction('rw', database.batches, database.sheets, database.summaries, work);
}

import type { Collection } from 'dexie';
import { database } from './database';
import { undoPartSchema, type UndoPart } from './rows';

export function undoParts(batchId: string): Collection<UndoPart, [string, number]> {
  return database.undo.where('[batchId+part]').between([batchId, 0], [batchId, Infinity]);
}

/** What the batch's last replace or fix all was, if it can still be undone. Its last part has the full count. */
export async function lastChange(batchId: string): Promise<UndoPart | undefined> {
  return undoPartSchema.safeParse(await undoParts(batchId).last()).data;
}

import { Dexie, type IntervalTree } from 'dexie';
import { autosave } from '../batches/saving';
import { database } from '../storage/database';
import { connect, type Connection } from './connect';
import type { Find } from './searchWorker';
import type { Question } from './sheetIndex';

let searcher: Connection<Find> | undefined;
let lastSearch: Promise<unknown> = Promise.resolve();
/** The sheets stored since the worker last looked. Absent when any may have been. */
let changed: Set<string> | undefined;

export function forgetIndex(): void {
  changed = undefined;
}

function noteChanged(keys: IntervalTree | null | undefined): void {
  if (!keys || !('from' in keys)) return;
  if (typeof keys.from === 'string' && keys.from === keys.to) changed?.add(keys.from);
  else forgetIndex();
  noteChanged(keys.l);
  noteChanged(keys.r);
}

// Dexie tells of every change, whichever tab or worker made it.
Dexie.on('storagemutated', (parts) => noteChanged(parts[`idb://${database.name}/summaries/`]));

/** Asks the worker that holds the batch's words. */
export function findSheets(batchId: string, question: Question): Promise<string[]> {
  const search = lastSearch.then(autosave.flush).then(() => {
    const since = changed;
    changed = new Set();
    searcher ??= connect<Find>(new Worker(new URL('./searchWorker.ts', import.meta.url), { type: 'module' }));
    return searcher.call((find) => find(batchId, question, since));
  });
  lastSearch = search.catch(() => {
    searcher?.end();
    searcher = undefined;
  });
  return search;
}

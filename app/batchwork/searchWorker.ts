import { expose } from 'comlink';
import { database } from '../storage/database';
import { checkSummary, inBatch } from '../storage/sheets';
import { giveWayToTypist } from '../storage/typist';
import { answer, entryOf, type Entry, type Question } from './sheetIndex';

/** Read a page at a time, so that saving never waits long. */
const PAGE = 2000;

let held: { readonly batchId: string; readonly entries: Entry[] } | undefined;

async function readAll(batchId: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (let from = 0; ;) {
    const rows = await inBatch(batchId, from).limit(PAGE).toArray();
    for (const row of rows) entries.push(entryOf(checkSummary(row.id, row)));
    const last = rows[PAGE - 1];
    if (!last) return entries;
    from = last.number + 1;
    await giveWayToTypist();
  }
}

async function reread(entries: Entry[], batchId: string, changed: ReadonlySet<string>): Promise<Entry[]> {
  if (changed.size === 0) return entries;
  const fresh = (await database.summaries.bulkGet([...changed])).flatMap((row) =>
    row?.batchId === batchId && !row.trashed ? entryOf(checkSummary(row.id, row)) : [],
  );
  return entries.filter(({ id }) => !changed.has(id)).concat(fresh);
}

/** `changed` names the sheets stored since the last question; without it the whole batch is read again. */
async function find(
  batchId: string,
  question: Question,
  unsaved: readonly Entry[],
  changed?: ReadonlySet<string>,
): Promise<string[]> {
  const before = held;
  held = undefined;
  const known = changed && before?.batchId === batchId;
  held = { batchId, entries: await (known ? reread(before.entries, batchId, changed) : readAll(batchId)) };
  if (unsaved.length === 0) return answer(held.entries, question);
  const stale = new Set(unsaved.map(({ id }) => id));
  return answer(held.entries.filter(({ id }) => !stale.has(id)).concat(unsaved), question);
}

export type Find = typeof find;

expose(find);

// While storage is full or shut, new batches and sheets live as unsaved drafts. What is here sees both those and storage.
import type { Worksheet } from '../../src/worksheet/worksheet';
import { readBatches } from '../storage/batches';
import { NEVER_STORED, type Draft } from '../storage/drafts';
import type { Batch, StoredSheet } from '../storage/rows';
import { addSheet, newSheet, sheetIds } from '../storage/sheets';
import { autosave, saveSoon } from './saving';
import { useWorkspace } from './workspace';

export const NOT_SAVED_YET = 'It has to be saved first.';

/** Storage that never opened reads as empty. Any other failure is a failure, so that no sheet is passed over. */
export function orNone<T>(reading: Promise<T[]>): Promise<T[]> {
  return useWorkspace.getState().failure ? reading.catch(() => []) : reading;
}

function unstoredIn(batchId: string): StoredSheet[] {
  return [...autosave.unsaved.values()]
    .filter(
      ({ sheet, base }) => sheet.batchId === batchId && (base === NEVER_STORED || useWorkspace.getState().failure),
    )
    .map(({ sheet }) => sheet);
}

export function withUnstored(stored: readonly Batch[], drafts: Iterable<Draft> = autosave.unsaved.values()): Batch[] {
  const batches = [...stored];
  for (const { batch } of drafts) if (batch && !batches.some(({ id }) => id === batch.id)) batches.push(batch);
  return batches;
}

export async function allBatches(): Promise<Batch[]> {
  const drafts = [...autosave.unsaved.values()];
  return withUnstored(await orNone(readBatches().then((found) => found.batches)), drafts);
}

export async function allIds(batchId: string): Promise<string[]> {
  const unstored = unstoredIn(batchId).map(({ id }) => id);
  const stored = await orNone(sheetIds(batchId));
  return unstored.length ? [...new Set([...stored, ...unstored])] : stored;
}

/** Puts a sheet at the end of a batch. If storage refuses it, it is a draft, and the failure of its save is the warning. */
export async function beginSheet(batch: Batch, worksheet: Worksheet): Promise<string> {
  // It must not take a number ahead of those that are waiting.
  const stored = unstoredIn(batch.id).length ? undefined : await addSheet(batch.id, worksheet).catch(() => undefined);
  if (stored) return stored.id;
  const { nextNumber } = (await allBatches().catch(() => [])).find(({ id }) => id === batch.id) ?? batch;
  const number = Math.max(nextNumber, ...unstoredIn(batch.id).map((sheet) => sheet.number + 1));
  return saveSoon({ sheet: newSheet(batch.id, number, worksheet), base: NEVER_STORED, batch }).id;
}

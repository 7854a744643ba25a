import type { Rules } from '../../src/record/format';
import { notify } from '../shell/notices';
import { newBatch } from '../storage/batches';
import { database } from '../storage/database';
import type { Batch } from '../storage/rows';
import { freshWorksheet } from '../templates/prefilled';
import { focusSheet, inTurn, showBatch } from './navigation';
import { allBatches, beginSheet, NOT_SAVED_YET } from './unstored';
import { batchesInUse, openBatch, useWorkspace } from './workspace';

/** "Batch 3": the first such name that is free. */
export function freeBatchName(): string {
  const names = new Set(useWorkspace.getState().batches.map((batch) => batch.name));
  let number = 1;
  while (names.has(`Batch ${number}`)) number++;
  return `Batch ${number}`;
}

export async function showNewBatch(name: string, rules?: Rules): Promise<void> {
  const batch = newBatch(name, rules);
  // A batch that storage refuses goes with the draft of its first sheet.
  await database.batches.add(batch).catch(() => beginSheet(batch, freshWorksheet(batch)));
  await showBatch(batch.id);
}

/** Opens the newest of the user's own batches other than the open one, or starts one. */
export function showAnotherBatch(): Promise<void> {
  const open = useWorkspace.getState().batch;
  const other = batchesInUse().findLast((batch) => !batch.sample && batch.id !== open?.id);
  return other ? showBatch(other.id) : showNewBatch(freeBatchName());
}

export function createBatch(name: string, rules: Rules): Promise<void> {
  return inTurn(() => showNewBatch(name, rules).then(focusSheet));
}

/** Changes the open batch. */
export function amendBatch(change: Partial<Batch>): Promise<void> {
  return inTurn(async () => {
    const { id } = openBatch();
    if (!(await database.batches.get(id))) throw new Error(NOT_SAVED_YET);
    await database.batches.where({ id }).modify((batch) => void Object.assign(batch, change));
    const batches = await allBatches();
    useWorkspace.setState({ batches, batch: batches.find((batch) => batch.id === id) });
  });
}

export function renameBatch(name: string): Promise<void> {
  // A sample that has been given a name is the user's own batch.
  return amendBatch({ name, sample: false });
}

export function restoreBatch({ id }: Batch): Promise<void> {
  return inTurn(async () => {
    await database.batches.update(id, { trashed: 0 });
    await showBatch(id);
    focusSheet();
  });
}

export function trashBatch(): Promise<void> {
  return inTurn(async () => {
    const batch = openBatch();
    if (!(await database.batches.update(batch.id, { trashed: Date.now() }))) throw new Error(NOT_SAVED_YET);
    await showAnotherBatch();
    focusSheet();
    notify(`“${batch.name}” is in the trash.`, { action: { label: 'Restore', run: () => restoreBatch(batch) } });
  });
}

import { isBlank, type Worksheet } from '../../src/worksheet/worksheet';
import { notify } from '../shell/notices';
import { atomically, database } from '../storage/database';
import type { Summary } from '../storage/rows';
import { scanOf } from '../storage/scan';
import { readSummaries } from '../storage/sheets';
import { freshWorksheet, isUnkeyed } from '../templates/prefilled';
import { showAnotherBatch } from './batchActions';
import { isNarrowed, listedIds, listedIndex } from './listing';
import { focusSheet, inTurn, showBatch, showSheet } from './navigation';
import { amendSheet, autosave } from './saving';
import { beginSheet, NOT_SAVED_YET } from './unstored';
import { openBatch, soundSheet, useWorkspace } from './workspace';

async function append(worksheet: Worksheet): Promise<void> {
  const id = await beginSheet(openBatch(), worksheet);
  useWorkspace.setState(({ ids }) => ({ ids: [...ids, id] }));
  await showSheet(id);
}

/** A blank sheet at the end is used again, and real work is kept apart from the sample. */
async function showBlankSheet(): Promise<void> {
  if (openBatch().sample) await showAnotherBatch();
  const { ids, sheet } = useWorkspace.getState();
  const last = ids.at(-1);
  if (last && last !== sheet?.id) await showSheet(last);
  const open = soundSheet();
  if (!open || !isUnkeyed(open.worksheet) || scanOf(open.worksheet)) await append(freshWorksheet(openBatch()));
}

export function startSheet(): Promise<void> {
  return inTurn(() => showBlankSheet().then(focusSheet));
}

export function nextSheet(): Promise<void> {
  return inTurn(async () => {
    const next = listedIds()[listedIndex() + 1];
    if (next) await showSheet(next);
    else if (isNarrowed()) notify('No more sheets are listed.', { action: { label: 'New sheet', run: startSheet } });
    else await showBlankSheet();
    focusSheet();
  });
}

/** Moves through the list as it is shown, stopping at its ends. Focus is left to the caller. */
export function stepSheets(step: number): Promise<void> {
  return inTurn(async () => {
    const ids = listedIds();
    const id = ids[Math.max(0, Math.min(ids.length - 1, listedIndex() + step))];
    if (id && id !== useWorkspace.getState().sheet?.id) await showSheet(id);
  });
}

export function duplicateSheet(): Promise<void> {
  return inTurn(async () => {
    const sheet = soundSheet();
    if (!sheet) return;
    await append(sheet.worksheet);
    focusSheet();
    notify(`Sheet ${soundSheet()?.number} is a copy of sheet ${sheet.number}.`);
  });
}

export function toggleProofed(): void {
  const sheet = soundSheet();
  if (sheet && isBlank(sheet.worksheet)) notify('There is nothing on this sheet to proof yet.');
  else amendSheet({ proofed: !sheet?.proofed });
}

/** Puts a sheet back in its place, and its batch too if that is in the trash. */
export function restoreSheet({ id, batchId }: Summary): Promise<void> {
  return inTurn(async () => {
    await atomically(async () => {
      await database.summaries.update(id, { trashed: 0 });
      await database.batches.update(batchId, { trashed: 0 });
    });
    await showBatch(batchId, id);
    focusSheet();
  });
}

export function trashSheet(): Promise<void> {
  return inTurn(async () => {
    const { ids, sheet } = useWorkspace.getState();
    if (sheet && autosave.unsaved.has(sheet.id)) throw new Error(NOT_SAVED_YET);
    const [summary] = await readSummaries(sheet ? [sheet.id] : []);
    if (!summary) return;
    await database.summaries.update(summary.id, { trashed: Date.now() });
    const neighbor = listedIds()[listedIndex() + 1] ?? listedIds()[listedIndex() - 1];
    useWorkspace.setState({ ids: ids.filter((id) => id !== summary.id) });
    await (neighbor ? showSheet(neighbor) : showBatch(openBatch().id));
    focusSheet();
    notify(`Sheet ${summary.number} is in the trash.`, {
      action: { label: 'Restore', run: () => restoreSheet(summary) },
    });
  });
}

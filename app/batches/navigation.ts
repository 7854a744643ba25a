import { flushSync } from 'react-dom';
import { holdKeysDuring } from '../commands/holdKeys';
import { messageOf } from '../shell/notices';
import type { Draft } from '../storage/drafts';
import type { Batch, StoredSheet } from '../storage/rows';
import { readSetting, writeSetting } from '../storage/settings';
import { readSheet, type DamagedSheet } from '../storage/sheets';
import { freshWorksheet } from '../templates/prefilled';
import { autosave } from './saving';
import { tellIfStorageIsSlow } from './storageTrouble';
import { allBatches, allIds, beginSheet } from './unstored';
import { sheetStore, soundSheet, useWorkspace } from './workspace';

let lastTurn: Promise<unknown> = Promise.resolve();

/** Runs one change of sheet or batch at a time, after saving. Keys typed meanwhile go to the sheet that it opens. */
export function inTurn(work: () => Promise<void>): Promise<void> {
  tellIfStorageIsSlow();
  return holdKeysDuring(() => {
    const turn = lastTurn.then(autosave.flush).then(work);
    lastTurn = turn.catch(() => undefined);
    return turn;
  });
}

/** Puts the cursor at the end of the first line's data. */
export function focusSheet(): void {
  const { sheet, goTo } = sheetStore.getState();
  const [first] = sheet.lines;
  if (first && soundSheet()) goTo({ line: first.id, cell: 'data', from: first.data.length, to: first.data.length });
}

function edit(sheet: StoredSheet): void {
  try {
    sheetStore.getState().open(sheet.worksheet, { localNumber: sheet.number, entered: sheet.entered });
  } catch (error) {
    // The editor still holds the sheet before, which must not be saved over this one.
    useWorkspace.setState({ sheet: { id: sheet.id, stored: sheet, damage: messageOf(error) } });
  }
  writeSetting('batch', sheet.batchId);
  writeSetting(`sheet.${sheet.batchId}`, sheet.id);
}

export function show(sheet: StoredSheet | DamagedSheet, draft?: Draft): void {
  const { base, baseWriter } =
    draft ?? ('damage' in sheet ? { base: 0 } : { base: sheet.revision, baseWriter: sheet.writer });
  flushSync(() => {
    useWorkspace.setState({ sheet, base, baseWriter });
    if (!('damage' in sheet)) edit(sheet);
  });
}

export async function showSheet(id: string): Promise<void> {
  const draft = autosave.unsaved.get(id);
  show(draft?.sheet ?? (await readSheet(id)), draft);
}

/** Opens a batch, by default at the sheet last open in it. An empty batch is given a new sheet. */
export async function showBatch(
  batchId: string,
  sheetId = readSetting(`sheet.${batchId}`),
  justRead?: readonly Batch[],
): Promise<void> {
  const [batches, ids] = await Promise.all([justRead ?? allBatches(), allIds(batchId)]);
  const batch = batches.find(({ id }) => id === batchId);
  if (!batch) throw new Error('The batch is no longer in this browser’s storage.');
  const first = ids[0] ?? (await beginSheet(batch, freshWorksheet(batch)));
  await showSheet(sheetId && ids.includes(sheetId) ? sheetId : first);
  flushSync(() => useWorkspace.setState({ batches, batch, ids: ids.length ? ids : [first] }));
}

/** Opens a sheet of any batch, from any screen, with the cursor on it. */
export function goToSheet(batchId: string, sheetId?: string): Promise<void> {
  if (/^#\/./.test(location.hash)) location.hash = '#/';
  return inTurn(() => showBatch(batchId, sheetId).then(focusSheet));
}

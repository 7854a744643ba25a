import { counted } from '../../components/counted';
import { sampleSheet } from '../../src/worksheet/sample';
import { attempt, messageOf, notify } from '../shell/notices';
import { newBatch, readBatches } from '../storage/batches';
import { atomically, database } from '../storage/database';
import { readSetting } from '../storage/settings';
import { addSheet, readSheet, sheetIds } from '../storage/sheets';
import { showAnotherBatch } from './batchActions';
import { followBatch } from './listing';
import { focusSheet, inTurn, show, showBatch } from './navigation';
import { autosave, saveAsTyped } from './saving';
import { batchesInUse, hasBatch, openBatch, soundSheet, useWorkspace } from './workspace';

function addSampleOnFirstVisit(): Promise<void> {
  return atomically(async () => {
    if (await database.batches.count()) return;
    await addSheet(await database.batches.add({ ...newBatch('Sample'), sample: true }), sampleSheet());
  });
}

async function resume(): Promise<void> {
  if ((await database.batches.count()) === 0) await addSampleOnFirstVisit();
  await autosave.recover();
  const { batches, damaged } = await readBatches();
  if (damaged)
    notify(`Damage in storage hides ${counted(damaged, 'batch heading')}. No sheet has been deleted.`, {
      lasting: true,
    });
  useWorkspace.setState({ batches });
  const last = batchesInUse().find(({ id }) => id === readSetting('batch')) ?? batchesInUse().at(-1);
  await (last ? showBatch(last.id) : showAnotherBatch());
}

/** Takes in what another tab has done, unless something has been typed here meanwhile. */
async function catchUp(): Promise<void> {
  if (!hasBatch()) return;
  const sheet = soundSheet();
  const batch = openBatch();
  const [{ batches }, ids, stored] = await Promise.all([
    readBatches(),
    sheetIds(batch.id),
    sheet && readSheet(sheet.id),
  ]);
  if (sheet !== soundSheet() || batch !== openBatch() || autosave.unsaved.size) return;
  const now = batches.find(({ id }) => id === batch.id);
  useWorkspace.setState({ batches, batch: now ?? batch });
  if (now?.trashed) return inTurn(showAnotherBatch);
  if (sheet && !ids.includes(sheet.id)) return inTurn(() => showBatch(batch.id));
  useWorkspace.setState({ ids });
  if (stored && !('damage' in stored) && (stored.revision !== sheet?.revision || stored.writer !== sheet.writer))
    show(stored);
}

/** Opens storage and returns to the sheet that was last open. */
export async function startWorkspace(): Promise<void> {
  saveAsTyped();
  followBatch();
  window.addEventListener('focus', () => attempt('Read the batch', catchUp));
  try {
    await inTurn(() => resume().then(focusSheet));
  } catch (error) {
    useWorkspace.setState({ failure: messageOf(error) });
  }
}

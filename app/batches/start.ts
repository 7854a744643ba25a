import { counted } from '../../components/counted';
import { sampleSheet } from '../../src/worksheet/sample';
import { showVersions } from '../history/versionsCommand';
import { attempt, messageOf, notify } from '../shell/notices';
import { newBatch, readBatches } from '../storage/batches';
import { atomically, database } from '../storage/database';
import { today } from '../storage/rows';
import { readSetting } from '../storage/settings';
import { addSheet, readSheet, sheetIds } from '../storage/sheets';
import { contentOf } from '../storage/versions';
import { showAnotherBatch, showNewBatch } from './batchActions';
import { followBatch } from './listing';
import { focusSheet, inTurn, show, showBatch } from './navigation';
import { autosave, saveAsTyped, useSaveState } from './saving';
import { withUnstored } from './unstored';
import { batchesInUse, hasBatch, openBatch, soundSheet, useWorkspace } from './workspace';

function addSampleOnFirstVisit(): Promise<void> {
  return atomically(async () => {
    if (await database.batches.count()) return;
    await addSheet(await database.batches.add({ ...newBatch('Sample'), sample: true }), sampleSheet());
  });
}

async function resume(): Promise<void> {
  await autosave.recover();
  const found = await readBatches();
  const firstVisit = found.batches.length + found.damaged === 0;
  const { batches: stored, damaged } = firstVisit ? await addSampleOnFirstVisit().then(readBatches) : found;
  if (damaged)
    notify(`Damage in storage hides ${counted(damaged, 'batch heading')}. No sheet has been deleted.`, {
      lasting: true,
    });
  const batches = withUnstored(stored);
  useWorkspace.setState({ batches });
  const last = batchesInUse().find(({ id }) => id === readSetting('batch')) ?? batchesInUse().at(-1);
  await (last ? showBatch(last.id, undefined, batches) : showAnotherBatch());
}

/** Keying goes on in drafts, from those that the last visit left if there are any, until storage takes them. */
async function resumeWithoutStorage(error: unknown): Promise<void> {
  useWorkspace.setState({ failure: messageOf(error) });
  const left = [...autosave.unsaved.values()].findLast(({ batch }) => batch)?.sheet;
  await (left ? showBatch(left.batchId) : showNewBatch(`Keyed ${today()}`));
  const stop = useSaveState.subscribe(({ saving, failure }) => {
    if (saving || failure) return;
    stop();
    useWorkspace.setState({ failure: undefined });
    attempt('Read the batch', catchUp);
  });
}

/** The line that had the cursor may be gone, and the next keys would land nowhere. */
function regainFocus(): void {
  if (document.activeElement === document.body) focusSheet();
}

/** Takes in what another tab has done, unless something has been typed here meanwhile. */
async function catchUp(): Promise<void> {
  if (!hasBatch() || autosave.unsaved.size) return;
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
  if (now?.trashed) {
    notify(`“${batch.name}” was deleted in another tab.`);
    return inTurn(() => showAnotherBatch().then(regainFocus));
  }
  // If the site’s data was cleared, the open sheet is the only copy, and the next key saves it again.
  if (!now) return;
  if (sheet && !ids.includes(sheet.id)) {
    notify(`Sheet ${sheet.number} was deleted in another tab.`);
    return inTurn(() => showBatch(batch.id).then(regainFocus));
  }
  useWorkspace.setState({ ids });
  if (!stored || 'damage' in stored || (stored.revision === sheet?.revision && stored.writer === sheet.writer)) return;
  show(stored);
  regainFocus();
  if (sheet && contentOf(stored.worksheet) !== contentOf(sheet.worksheet))
    notify(`Sheet ${stored.number} was changed in another tab, and is shown as it now reads.`, {
      action: { label: 'Earlier versions', run: showVersions },
    });
}

/** Opens storage and returns to the sheet that was last open. */
export function startWorkspace(): void {
  saveAsTyped();
  followBatch();
  window.addEventListener('focus', () => attempt('Read the batch', catchUp));
  attempt('Open the batch', () => inTurn(() => resume().catch(resumeWithoutStorage).then(focusSheet)));
}

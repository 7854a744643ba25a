import { counted } from '../../components/counted';
import { sampleSheet } from '../../src/worksheet/sample';
import { showVersions } from '../history/versionsCommand';
import { attempt, dismiss, messageOf, notify, useNotices } from '../shell/notices';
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
import { allBatches } from './unstored';
import { batchesInUse, hasBatch, openBatch, soundSheet, useWorkspace } from './workspace';

const SLOW_MS = 5000;
const SLOW_TO_OPEN =
  'This browser’s storage has not opened yet. Nothing is lost. If this stays, close the app’s other tabs or restart the browser.';

function addSampleOnFirstVisit(): Promise<void> {
  return atomically(async () => {
    if (await database.batches.count()) return;
    await addSheet(await database.batches.add({ ...newBatch('Sample'), sample: true }), sampleSheet());
  });
}

async function resume(): Promise<void> {
  await autosave.recover();
  if ((await database.batches.count()) === 0) await addSampleOnFirstVisit();
  const { damaged } = await readBatches();
  if (damaged)
    notify(`Damage in storage hides ${counted(damaged, 'batch heading')}. No sheet has been deleted.`, {
      lasting: true,
    });
  useWorkspace.setState({ batches: await allBatches() });
  const last = batchesInUse().find(({ id }) => id === readSetting('batch')) ?? batchesInUse().at(-1);
  await (last ? showBatch(last.id) : showAnotherBatch());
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
  if (now?.trashed) return inTurn(showAnotherBatch);
  if (sheet && !ids.includes(sheet.id)) return inTurn(() => showBatch(batch.id));
  useWorkspace.setState({ ids });
  if (!stored || 'damage' in stored || (stored.revision === sheet?.revision && stored.writer === sheet.writer)) return;
  show(stored);
  if (sheet && contentOf(stored.worksheet) !== contentOf(sheet.worksheet))
    notify(`Sheet ${stored.number} was changed in another tab, and is shown as it now reads.`, {
      action: { label: 'Earlier versions', run: showVersions },
    });
}

/** A browser can leave the request unanswered, and an empty screen would look like lost work. */
function tellIfSlowToOpen(): () => void {
  const timer = setTimeout(() => notify(SLOW_TO_OPEN, { lasting: true }), SLOW_MS);
  return () => {
    clearTimeout(timer);
    const told = useNotices.getState().notices.find(({ text }) => text === SLOW_TO_OPEN);
    if (told) dismiss(told);
  };
}

/** Opens storage and returns to the sheet that was last open. */
export function startWorkspace(): void {
  saveAsTyped();
  followBatch();
  window.addEventListener('focus', () => attempt('Read the batch', catchUp));
  const opened = tellIfSlowToOpen();
  attempt('Open the batch', () => inTurn(() => resume().finally(opened).catch(resumeWithoutStorage).then(focusSheet)));
}

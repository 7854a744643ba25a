import { counted } from '../../components/counted';
import { relist } from '../batches/listing';
import { inTurn, show } from '../batches/navigation';
import { sheetStore, soundSheet } from '../batches/workspace';
import { closeDialog, openDialog } from '../shell/dialogs';
import { attempt, notify } from '../shell/notices';
import { readSheet } from '../storage/sheets';
import type { BatchChange } from './changes';
import { forgetIndex } from './findSheets';
import type { BatchJob } from './useBatchJob';

/** Closes the dialog and shows the sheets as they now are. */
export function showChanged(): void {
  closeDialog();
  forgetIndex();
  attempt('Show the change', async () => {
    await inTurn(async () => {
      const open = soundSheet();
      const stored = open && (await readSheet(open.id));
      if (!stored || ('writer' in stored && stored.writer === open.writer)) return;
      show(stored);
      sheetStore.getState().focus();
    });
    await relist({ only: undefined });
  });
}

/** Makes a change that has been previewed, and offers to undo it. */
export async function commitChange(job: BatchJob, change: BatchChange): Promise<void> {
  const count = await job.run('Changing sheets', (jobs, tell) => jobs.change(change, tell));
  if (count === undefined) return;
  showChanged();
  const run = (): Promise<void> => openDialog(() => import('./UndoDialog'), { batchId: change.batchId });
  notify(`Changed ${counted(count, 'sheet')}.`, count ? { action: { label: 'Undo', run } } : {});
}

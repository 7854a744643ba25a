import { counted } from '../../components/counted';
import { openDialog } from '../shell/dialogs';
import { notify } from '../shell/notices';
import type { BatchChange } from './changes';
import { showChanged } from './showChanged';
import type { BatchJob } from './useBatchJob';

/** Makes a change that has been previewed, and offers to undo it. */
export async function commitChange(job: BatchJob, change: BatchChange): Promise<void> {
  const count = await job.run('Changing sheets', (jobs, tell) => jobs.change(change, tell));
  if (count === undefined) return;
  showChanged();
  const run = (): Promise<void> => openDialog(() => import('./UndoDialog'), { batchId: change.batchId });
  notify(`Changed ${counted(count, 'sheet')}.`, count ? { action: { label: 'Undo', run } } : {});
}

import { expose } from 'comlink';
import { emptyTrash } from '../storage/trash';
import type { BatchChange } from './changes';
import { applyChange, previewChange, undoChange } from './changeSheets';
import type { Step } from './eachChunk';
import { tallyProblems } from './tallyProblems';

let cancelled = false;

/** The message to cancel gets in while storage is awaited; the throw then rolls the transaction back. */
function stoppable(tell: Step): Step {
  return (done, total) => {
    if (cancelled) throw new Error('Cancelled.');
    tell(done, total);
  };
}

const jobs = {
  tally: (ids: readonly string[], tell: Step) => tallyProblems(ids, stoppable(tell)),
  preview: (change: BatchChange, tell: Step) => previewChange(change, stoppable(tell)),
  change: (change: BatchChange, tell: Step) => applyChange(change, stoppable(tell)),
  undo: (batchId: string, total: number, tell: Step) => undoChange(batchId, total, stoppable(tell)),
  emptyTrash: (tell: Step) => emptyTrash(stoppable(tell)),
  cancel(): void {
    cancelled = true;
  },
};

export type BatchJobs = typeof jobs;

expose(jobs);

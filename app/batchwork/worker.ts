import { expose } from 'comlink';
import { emptyTrash } from '../storage/trash';
import { cancel, unlessCancelled } from '../transfer/cancelling';
import type { BatchChange } from './changes';
import { applyChange, previewChange, undoChange } from './changeSheets';
import type { Step } from './eachChunk';
import { tallyProblems } from './tallyProblems';

const jobs = {
  tally: (ids: readonly string[], tell: Step) => tallyProblems(ids, unlessCancelled(tell)),
  preview: (change: BatchChange, tell: Step) => previewChange(change, unlessCancelled(tell)),
  change: (change: BatchChange, tell: Step) => applyChange(change, unlessCancelled(tell)),
  undo: (batchId: string, total: number, tell: Step) => undoChange(batchId, total, unlessCancelled(tell)),
  emptyTrash: (tell: Step) => emptyTrash(unlessCancelled(tell)),
  cancel,
};

export type BatchJobs = typeof jobs;

expose(jobs);

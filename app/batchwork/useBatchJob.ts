import { proxy, type Remote } from 'comlink';
import { useCallback } from 'react';
import { autosave } from '../batches/saving';
import { useWorkerJob, type JobState } from '../transfer/useWorkerJob';
import type { Step } from './eachChunk';
import type { BatchJobs } from './worker';

export const EMPTYING = 'Deleting sheets';

type Work<T> = (jobs: Remote<BatchJobs>, tell: Step) => Promise<T>;

export interface BatchJob extends JobState {
  /** Gives nothing if the job failed or was cancelled. */
  readonly run: <T>(doing: string, work: Work<T>) => Promise<T | undefined>;
}

function start(): Worker {
  return new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
}

/** Saves what has been typed, then works on the stored sheets. */
export function useBatchJob(): BatchJob {
  const { run: runInWorker, ...state } = useWorkerJob<BatchJobs>(start, 'Nothing was changed.');
  const run = useCallback(
    <T>(doing: string, work: Work<T>): Promise<T | undefined> =>
      runInWorker(async (jobs, tell) => {
        await autosave.flush();
        // Emptying the trash must still work then: it is how room is made.
        if (autosave.unsaved.size && doing !== EMPTYING) throw new Error('A sheet could not be saved yet.');
        const step = proxy<Step>((done, total) => tell({ doing, done, total }));
        return work(jobs, step);
      }, doing),
    [runInWorker],
  );
  return { ...state, run };
}

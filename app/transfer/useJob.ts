import { useWorkerJob, type WorkerJob } from './useWorkerJob';
import type { Jobs } from './worker';

export type Job = WorkerJob<Jobs>;

function start(): Worker {
  return new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
}

export function useJob(outcomeOnFailure: string): Job {
  return useWorkerJob<Jobs>(start, outcomeOnFailure);
}

import { proxy, type Remote } from 'comlink';
import { useCallback, useRef, useState } from 'react';
import { autosave } from '../batches/saving';
import { messageOf } from '../shell/notices';
import type { Progress } from '../transfer/transfer';
import { connect, type Connection } from './connect';
import type { Step } from './eachChunk';
import type { BatchJobs } from './worker';

export const EMPTYING = 'Deleting sheets';

type Work<T> = (jobs: Remote<BatchJobs>, tell: Step) => Promise<T>;

export interface BatchJob {
  /** Present while the job runs. */
  readonly progress?: Progress;
  readonly failure?: string;
  /** Gives nothing if the job failed or was cancelled. */
  readonly run: <T>(doing: string, work: Work<T>) => Promise<T | undefined>;
  readonly cancel: () => void;
}

/** Saves what has been typed, then works on the stored sheets in a worker that ends with the job. */
export function useBatchJob(): BatchJob {
  const [state, setState] = useState<Pick<BatchJob, 'progress' | 'failure'>>({});
  const running = useRef<Connection<BatchJobs>>(undefined);

  const run = useCallback(async <T>(doing: string, work: Work<T>): Promise<T | undefined> => {
    if (running.current) return undefined;
    const worker = connect<BatchJobs>(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
    running.current = worker;
    setState({ progress: { doing, done: 0 } });
    const tell = proxy<Step>((done, total) => {
      if (running.current === worker) setState({ progress: { doing, done, total } });
    });
    try {
      const result = await worker.call(async (jobs) => {
        await autosave.flush();
        // Emptying the trash must still work then: it is how room is made.
        if (autosave.unsaved.size && doing !== EMPTYING) throw new Error('A sheet could not be saved yet.');
        return work(jobs, tell);
      });
      setState({});
      return result;
    } catch (error) {
      setState({ failure: `${messageOf(error)} Nothing was changed.` });
      return undefined;
    } finally {
      worker.end();
      running.current = undefined;
    }
  }, []);

  return { ...state, run, cancel: () => void running.current?.call((jobs) => jobs.cancel()) };
}

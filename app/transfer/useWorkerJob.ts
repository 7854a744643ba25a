import { proxy, type Remote } from 'comlink';
import { useCallback, useRef, useState } from 'react';
import { tellIfStorageIsSlow } from '../batches/storageTrouble';
import { messageOf } from '../shell/notices';
import { connect, type Connection } from '../batchwork/connect';
import type { Progress } from './transfer';

export type Work<Api, T> = (jobs: Remote<Api>, tell: (progress: Progress) => void) => Promise<T>;

export interface JobState {
  /** Present while the job runs. */
  readonly progress?: Progress;
  readonly failure?: string;
  readonly cancel: () => void;
}

export interface WorkerJob<Api> extends JobState {
  /** Gives nothing if the job failed or was cancelled. */
  readonly run: <T>(work: Work<Api, T>, doing?: string) => Promise<T | undefined>;
}

/** Runs a long job in a worker of its own, which ends with it. `start` must keep its identity. */
export function useWorkerJob<Api extends { cancel: () => void }>(
  start: () => Worker,
  outcomeOnFailure: string,
): WorkerJob<Api> {
  const [state, setState] = useState<Omit<JobState, 'cancel'>>({});
  const running = useRef<Connection<Api>>(undefined);

  const run = useCallback(
    async <T>(work: Work<Api, T>, doing = 'Starting'): Promise<T | undefined> => {
      if (running.current) return undefined;
      tellIfStorageIsSlow();
      const worker = connect<Api>(start());
      running.current = worker;
      setState({ progress: { doing, done: 0 } });
      const tell = proxy((progress: Progress) => {
        if (running.current === worker) setState({ progress });
      });
      try {
        const result = await worker.call((jobs) => work(jobs, tell));
        setState({});
        return result;
      } catch (error) {
        setState({ failure: `${messageOf(error)} ${outcomeOnFailure}` });
        return undefined;
      } finally {
        worker.end();
        running.current = undefined;
      }
    },
    [start, outcomeOnFailure],
  );

  const stop = (jobs: Remote<Api>): Promise<void> => (jobs as Remote<{ cancel: () => void }>).cancel();
  return { ...state, run, cancel: () => void running.current?.call(stop) };
}

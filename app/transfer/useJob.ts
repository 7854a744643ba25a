import { proxy, wrap, type Remote } from 'comlink';
import { useRef, useState } from 'react';
import { messageOf, NOT_LOADED } from '../shell/notices';
import type { Progress } from './transfer';
import type { Jobs } from './worker';

type Work<T> = (jobs: Remote<Jobs>, tell: (progress: Progress) => void) => Promise<T>;

export interface Job {
  /** Present while the job runs. */
  readonly progress?: Progress;
  readonly failure?: string;
  /** Gives nothing if the job failed or was cancelled. */
  readonly run: <T>(work: Work<T>) => Promise<T | undefined>;
  readonly cancel: () => void;
}

/** Runs a long job in a worker of its own, which ends with it. */
export function useJob(outcomeOnFailure: string): Job {
  const [progress, setProgress] = useState<Progress>();
  const [failure, setFailure] = useState<string>();
  const running = useRef<Remote<Jobs>>(undefined);

  async function run<T>(work: Work<T>): Promise<T | undefined> {
    if (running.current) return undefined;
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    const jobs = wrap<Jobs>(worker);
    const broken = new Promise<never>((_, reject) => {
      worker.onerror = () => reject(new Error(NOT_LOADED));
    });
    running.current = jobs;
    setFailure(undefined);
    setProgress({ doing: 'Starting', done: 0 });
    try {
      const tell = proxy((now: Progress) => setProgress((before) => before && now));
      return await Promise.race([work(jobs, tell), broken]);
    } catch (error) {
      setFailure(`${messageOf(error)} ${outcomeOnFailure}`);
      return undefined;
    } finally {
      worker.terminate();
      running.current = undefined;
      setProgress(undefined);
    }
  }

  return { progress, failure, run, cancel: () => void running.current?.cancel() };
}

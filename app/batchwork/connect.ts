import { wrap, type Remote } from 'comlink';
import { NOT_LOADED } from '../shell/notices';

export interface Connection<Api> {
  /** Rejects if the worker did not load. */
  readonly call: <T>(work: (api: Remote<Api>) => Promise<T>) => Promise<T>;
  readonly end: () => void;
}

export function connect<Api>(worker: Worker): Connection<Api> {
  const api = wrap<Api>(worker);
  const waiting = new Set<(error: Error) => void>();
  worker.onerror = () => waiting.forEach((reject) => reject(new Error(NOT_LOADED)));
  return {
    call: (work) =>
      new Promise((resolve, reject) => {
        waiting.add(reject);
        void work(api)
          .then(resolve, reject)
          .finally(() => waiting.delete(reject));
      }),
    end: () => worker.terminate(),
  };
}

import type { Remote } from 'comlink';
import { Dexie, type IntervalTree } from 'dexie';
import { database } from '../storage/database';
import { connect, type Connection } from './connect';

/** The sheets stored since the worker last looked. Absent when any may have been. */
export type Changed = ReadonlySet<string> | undefined;

interface SummaryWorker<Api> {
  readonly ask: <T>(question: (api: Remote<Api>, changed: Changed) => Promise<T>) => Promise<T>;
  /** Makes it read everything again. */
  readonly forget: () => void;
}

/** Dexie tells of every change, whichever tab or worker made it. Gives the way to stop listening. */
export function onSummariesStored(listener: (keys: IntervalTree) => void): () => void {
  const hear = (parts: Record<string, IntervalTree>): void => {
    const keys = parts[`idb://${database.name}/summaries/`];
    if (keys) listener(keys);
  };
  Dexie.on('storagemutated', hear);
  return () => Dexie.on.storagemutated.unsubscribe(hear);
}

/** A worker that holds summaries. It starts with its first question, and is asked one at a time. */
export function summaryWorker<Api>(start: () => Worker): SummaryWorker<Api> {
  let worker: Connection<Api> | undefined;
  let lastAnswer: Promise<unknown> = Promise.resolve();
  let changed: Set<string> | undefined;

  function forget(): void {
    changed = undefined;
  }

  function noteChanged(keys: IntervalTree | null | undefined): void {
    if (!keys || !('from' in keys)) return;
    if (typeof keys.from === 'string' && keys.from === keys.to) changed?.add(keys.from);
    else forget();
    noteChanged(keys.l);
    noteChanged(keys.r);
  }

  onSummariesStored(noteChanged);
  return {
    forget,
    ask(question) {
      const answer = lastAnswer.then(() => {
        const since = changed;
        changed = new Set();
        worker ??= connect<Api>(start());
        return worker.call((api) => question(api, since));
      });
      lastAnswer = answer.catch(() => {
        worker?.end();
        worker = undefined;
      });
      return answer;
    },
  };
}

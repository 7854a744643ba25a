import { batchesInUse, useWorkspace } from '../batches/workspace';
import { summaryWorker } from '../batchwork/summaryWorker';
import type { FindPairs, KeyedCard, Pair, Question } from './worker';

const finder = summaryWorker<FindPairs>(() => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));

/** The batches of real work, and the open one whatever it is. */
export function batchesToSearch(): string[] {
  const open = useWorkspace.getState().batch?.id;
  return batchesInUse().flatMap(({ id, sample }) => (sample && id !== open ? [] : id));
}

/** Asks the worker that holds every stored sheet's numbers and codes. */
export function findPairs(of: Question['of'], among: readonly string[] = batchesToSearch()): Promise<Pair[]> {
  return finder.ask((find, changed) => find({ of, among: new Set(among) }, changed));
}

/** What follows the word "sheet": its number, and its batch unless that is the open one. */
export function placeOf({ number, batchId }: KeyedCard): string {
  const { batch, batches } = useWorkspace.getState();
  const name = batchId !== batch?.id && batches.find(({ id }) => id === batchId)?.name;
  return name ? `${number} of “${name}”` : String(number);
}

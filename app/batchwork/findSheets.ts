import { autosave } from '../batches/saving';
import type { Find } from './searchWorker';
import type { Question } from './sheetIndex';
import { summaryWorker } from './summaryWorker';

const searcher = summaryWorker<Find>(
  () => new Worker(new URL('./searchWorker.ts', import.meta.url), { type: 'module' }),
);

export const forgetIndex = searcher.forget;

/** Asks the worker that holds the batch's words. */
export async function findSheets(batchId: string, question: Question): Promise<string[]> {
  await autosave.flush();
  return searcher.ask((find, changed) => find(batchId, question, changed));
}

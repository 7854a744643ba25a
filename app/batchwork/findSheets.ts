import { autosave, unsavedSheets } from '../batches/saving';
import { tellIfStorageIsSlow } from '../batches/storageTrouble';
import { useWorkspace } from '../batches/workspace';
import { summaryOf } from '../storage/sheets';
import type { Find } from './searchWorker';
import { answer, entryOf, type Question } from './sheetIndex';
import { summaryWorker } from './summaryWorker';

const searcher = summaryWorker<Find>(
  () => new Worker(new URL('./searchWorker.ts', import.meta.url), { type: 'module' }),
);

export const forgetIndex = searcher.forget;

/** Asks the worker that holds the batch's words. A sheet that storage has refused is searched as it stands on the screen. */
export async function findSheets(batchId: string, question: Question): Promise<string[]> {
  tellIfStorageIsSlow();
  await autosave.flush();
  const unsaved = unsavedSheets()
    .filter((sheet) => sheet.batchId === batchId)
    .map((sheet) => entryOf(summaryOf(sheet)));
  if (useWorkspace.getState().failure) return answer(unsaved, question);
  return searcher.ask((find, changed) => find(batchId, question, unsaved, changed));
}

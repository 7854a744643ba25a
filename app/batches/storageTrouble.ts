import { dismiss, notify, useNotices } from '../shell/notices';
import { database } from '../storage/database';
import { useWorkspace } from './workspace';

const SLOW_MS = 5000;
const SLOW =
  'This browser’s storage has not answered yet. It may be busy with a long job in another tab. Nothing is lost. If this stays, close the app’s other tabs or restart the browser.';

/** Stops work that cannot be done on sheets in memory. */
export function requireStorage(): void {
  const { failure } = useWorkspace.getState();
  if (failure)
    throw new Error(
      `${failure} Allow this address to store data, leave private browsing or make room on the disk. Until then you can key, search and export.`,
    );
}

/** For the start of work that waits on storage. A browser can leave a request unanswered, and say nothing. */
export function tellIfStorageIsSlow(): void {
  const timer = setTimeout(() => notify(SLOW, { lasting: true }), SLOW_MS);
  function answered(): void {
    clearTimeout(timer);
    const told = useNotices.getState().notices.find(({ text }) => text === SLOW);
    if (told) dismiss(told);
  }
  // A refusal is an answer too, and the work itself reports it.
  database.sheets.get('').then(answered, answered);
}

import { database } from './database';
import { saveDraft, type Draft, type Saved } from './drafts';
import { forgetInJournal, readJournal, writeJournal } from './journal';

const SAVE_WITHIN_MS = 200;
const RETRY_MS = 2000;
const OVERDUE_MS = 5000;
/** One refusal may be the sheet's fault. After this many it is storage's, and the rest can wait for the next round. */
const MOST_REFUSALS = 3;

interface AutosaveEvents {
  saved(draft: Draft, result: Saved): void;
  /** After each round of saving, with the error if it failed; also with an error while a round is overdue. */
  settled(error?: unknown): void;
}

export interface Autosave {
  /** The drafts that storage does not have yet, by sheet id. */
  readonly unsaved: ReadonlyMap<string, Draft>;
  change(draft: Draft): void;
  /** Saves now. It never rejects: a draft that fails stays in `unsaved` and is tried again. */
  flush(): Promise<void>;
  /** For a page that is closing. IndexedDB may not finish in time, so the drafts also go to localStorage. */
  leave(): void;
  /** Saves what a closed page left in localStorage. */
  recover(): Promise<void>;
}

export function createAutosave(events: AutosaveEvents): Autosave {
  const unsaved = new Map<string, Draft>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let saving = Promise.resolve();

  async function saveAll(): Promise<void> {
    const refusals: unknown[] = [];
    for (const [id, draft] of [...unsaved]) {
      try {
        // Dexie does not try again by itself. If it fails again, the save says why.
        if (database.hasFailed()) await database.open().catch(() => undefined);
        const result = await saveDraft(draft);
        if (unsaved.get(id) === draft) {
          unsaved.delete(id);
          forgetInJournal(draft);
        }
        events.saved(draft, result);
      } catch (error) {
        if (refusals.push(error) === MOST_REFUSALS) break;
      }
    }
    if (refusals.length) {
      writeJournal(unsaved.values());
      timer ??= setTimeout(flush, RETRY_MS);
    }
    events.settled(refusals[0]);
  }

  function overdue(): void {
    writeJournal(unsaved.values());
    events.settled(new Error('This browser’s storage is busy, perhaps with a long job in another tab.'));
  }

  function flush(): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    if (unsaved.size) {
      const watch = setTimeout(overdue, OVERDUE_MS);
      saving = saving.then(saveAll).finally(() => clearTimeout(watch));
    }
    return saving;
  }

  return {
    unsaved,
    flush,
    change(draft) {
      unsaved.set(draft.sheet.id, draft);
      // Not put off by further typing, or a fast typist would never be saved.
      timer ??= setTimeout(flush, SAVE_WITHIN_MS);
    },
    leave() {
      writeJournal(unsaved.values());
      void flush();
    },
    async recover() {
      for (const draft of readJournal()) {
        // Two tabs may each have left a draft of one sheet.
        if (unsaved.has(draft.sheet.id)) await flush();
        unsaved.set(draft.sheet.id, draft);
      }
      await flush();
    },
  };
}

import * as z from 'zod/mini';
import { sheetSchema, type StoredSheet } from './rows';
import { readSetting, settingsStarting, writeSetting } from './settings';
import { saveDraft, type Draft } from './sheets';

const SAVE_WITHIN_MS = 250;
const RETRY_MS = 2000;
const JOURNAL = 'unsaved.';

interface AutosaveEvents {
  saved(sheet: StoredSheet, result: { kept?: StoredSheet }): void;
  /** After each round of saving, with the error if it failed. */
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

const draftSchema = z.object({ sheet: sheetSchema, base: z.number() });

function journalName({ sheet }: Draft): string {
  return `${JOURNAL}${sheet.writer}.${sheet.id}`;
}

function readJournal(name: string): Draft | undefined {
  try {
    return draftSchema.parse(JSON.parse(readSetting(name) ?? ''));
  } catch {
    return undefined;
  }
}

export function createAutosave(events: AutosaveEvents): Autosave {
  const unsaved = new Map<string, Draft>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let saving = Promise.resolve();

  function journal(): void {
    for (const draft of unsaved.values()) writeSetting(journalName(draft), JSON.stringify(draft));
  }

  async function saveAll(): Promise<void> {
    let failure: unknown;
    for (const [id, draft] of [...unsaved]) {
      try {
        const result = await saveDraft(draft);
        if (unsaved.get(id) === draft) {
          unsaved.delete(id);
          writeSetting(journalName(draft));
        }
        events.saved(draft.sheet, result);
      } catch (error) {
        failure = error;
      }
    }
    if (failure) {
      journal();
      timer ??= setTimeout(flush, RETRY_MS);
    }
    events.settled(failure);
  }

  function flush(): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    if (unsaved.size) saving = saving.then(saveAll);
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
      journal();
      void flush();
    },
    async recover() {
      for (const draft of settingsStarting(JOURNAL).map(readJournal)) {
        if (!draft) continue;
        unsaved.set(draft.sheet.id, draft);
        await flush();
      }
    },
  };
}

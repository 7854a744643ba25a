import { create } from 'zustand';
import { attempt, messageOf, notify } from '../shell/notices';
import { createAutosave } from '../storage/autosave';
import { newId, type StoredSheet } from '../storage/rows';
import { sheetIds } from '../storage/sheets';
import { sheetStore, soundSheet, useWorkspace } from './workspace';

const THIS_TAB = newId();

export const useSaveState = create<{ readonly saving: boolean; readonly failure?: string }>(() => ({ saving: false }));

async function listKept({ batchId }: StoredSheet): Promise<void> {
  const ids = await sheetIds(batchId);
  if (useWorkspace.getState().batch?.id === batchId) useWorkspace.setState({ ids });
}

export const autosave = createAutosave({
  saved(sheet, { kept }) {
    if (!kept) return;
    notify(
      `Sheet ${sheet.number} was also changed in another tab. Both versions are kept: the other is sheet ${kept.number}.`,
      { lasting: true },
    );
    attempt('List the sheets', () => listKept(kept));
  },
  settled(error) {
    useSaveState.setState({ saving: autosave.unsaved.size > 0, failure: error ? messageOf(error) : undefined });
  },
});

export function unsavedSheets(): StoredSheet[] {
  return [...autosave.unsaved.values()].map((draft) => draft.sheet);
}

/** Changes the open sheet and has it saved. */
export function amendSheet(change: Partial<Pick<StoredSheet, 'worksheet' | 'proofed'>>): void {
  const before = soundSheet();
  if (!before) return;
  const sheet = { ...before, ...change, revision: before.revision + 1, writer: THIS_TAB };
  useWorkspace.setState({ sheet });
  autosave.change({ sheet, base: useWorkspace.getState().base });
  if (!useSaveState.getState().saving) useSaveState.setState({ saving: true });
}

export async function saveNow(): Promise<void> {
  await autosave.flush();
  if (!useSaveState.getState().failure) notify('Saved. Sheets are saved in this browser as you type.');
}

export function saveAsTyped(): void {
  sheetStore.subscribe(({ sheet }, before) => {
    // What was proofed is no longer what is on the sheet.
    if (sheet !== before.sheet && sheet !== soundSheet()?.worksheet) amendSheet({ worksheet: sheet, proofed: false });
  });
  window.addEventListener('blur', () => void autosave.flush());
  window.addEventListener('pagehide', autosave.leave);
  document.addEventListener('visibilitychange', () => document.hidden && autosave.leave());
  window.addEventListener('beforeunload', (event) => {
    autosave.leave();
    if (useSaveState.getState().failure) event.preventDefault();
  });
}

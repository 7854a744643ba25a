import { create } from 'zustand';
import { attempt, messageOf, notify } from '../shell/notices';
import { createAutosave } from '../storage/autosave';
import { NEVER_STORED, type Draft, type Saved } from '../storage/drafts';
import { askToPersist } from '../storage/persistence';
import { newId, type StoredSheet } from '../storage/rows';
import { sheetIds } from '../storage/sheets';
import { tellOfTyping } from '../storage/typist';
import { sheetStore, soundSheet, useWorkspace } from './workspace';

const THIS_TAB = newId();
const NONE: readonly StoredSheet[] = [];

interface SaveState {
  readonly saving: boolean;
  readonly failure?: string;
  /** The sheets that were waiting when saving last failed. */
  readonly refused: readonly StoredSheet[];
}

export const useSaveState = create<SaveState>(() => ({ saving: false, refused: NONE }));

async function listAdded({ batchId }: StoredSheet): Promise<void> {
  const stored = await sheetIds(batchId);
  const { batch, ids } = useWorkspace.getState();
  if (batch?.id === batchId)
    useWorkspace.setState({ ids: [...new Set([...stored, ...ids.filter((id) => autosave.unsaved.has(id))])] });
}

function newsOf({ sheet: { number }, base }: Draft, { kept, added, revived }: Saved): string | undefined {
  if (kept)
    return `Sheet ${number} was also changed in another tab. Both versions are kept: the other is sheet ${kept.number}.`;
  if (added && base !== NEVER_STORED)
    return `Sheet ${number} was missing or damaged in storage. What you keyed is saved as sheet ${added.number}.`;
  if (added && added.number !== number)
    return `Sheet ${number} is saved as sheet ${added.number}: its number was taken.`;
  return revived ? `Sheet ${number} had been deleted. Your keying has brought it out of the trash.` : undefined;
}

export const autosave = createAutosave({
  saved(draft, result) {
    const { kept, added } = result;
    const open = soundSheet();
    if (added && added.id === open?.id) useWorkspace.setState({ sheet: { ...open, number: added.number } });
    const news = newsOf(draft, result);
    if (!news) return;
    notify(news, { lasting: true });
    attempt('List the sheets', () => listAdded(kept ?? draft.sheet));
  },
  settled(error) {
    const failure = error ? messageOf(error) : undefined;
    useSaveState.setState({ saving: autosave.unsaved.size > 0, failure, refused: failure ? unsavedSheets() : NONE });
  },
});

export function unsavedSheets(): StoredSheet[] {
  return [...autosave.unsaved.values()].map((draft) => draft.sheet);
}

/** Has a draft saved as this tab's next revision. Gives the sheet as it will be stored. */
export function saveSoon(draft: Draft): StoredSheet {
  // By the clock, so that a tab which has fallen behind another does not lower the revision that a merge compares.
  const sheet = { ...draft.sheet, revision: Math.max(draft.sheet.revision + 1, Date.now()), writer: THIS_TAB };
  autosave.change({ ...draft, sheet });
  if (!useSaveState.getState().saving) useSaveState.setState({ saving: true });
  return sheet;
}

/** Changes the open sheet and has it saved. */
export function amendSheet(change: Partial<Pick<StoredSheet, 'worksheet' | 'proofed'>>): void {
  const before = soundSheet();
  if (!before) return;
  tellOfTyping();
  const { base, baseWriter, batches } = useWorkspace.getState();
  const batch = batches.find(({ id }) => id === before.batchId);
  useWorkspace.setState({ sheet: saveSoon({ sheet: { ...before, ...change }, base, baseWriter, batch }) });
}

export async function saveNow(): Promise<void> {
  await autosave.flush();
  if (useSaveState.getState().failure) return;
  const saved = 'Saved. Sheets are saved in this browser as you type.';
  notify(saved);
  // Firefox answers only when the user has.
  if (!(await askToPersist())) notify(`${saved} It may clear them if the disk runs short, so keep a backup.`);
}

export function saveAsTyped(): void {
  sheetStore.subscribe(({ sheet }, before) => {
    // What was proofed is no longer what is on the sheet.
    if (sheet !== before.sheet && sheet !== soundSheet()?.worksheet) amendSheet({ worksheet: sheet, proofed: false });
  });
  // Firefox puts the question to the user, so it waits until there is work of their own to keep.
  useWorkspace.subscribe(({ batch }) => batch && !batch.sample && void askToPersist());
  window.addEventListener('blur', () => void autosave.flush());
  window.addEventListener('pagehide', autosave.leave);
  document.addEventListener('visibilitychange', () => document.hidden && autosave.leave());
  window.addEventListener('beforeunload', (event) => {
    autosave.leave();
    if (useSaveState.getState().failure) event.preventDefault();
  });
}

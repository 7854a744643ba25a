import { create } from 'zustand';
import type { Question } from '../batchwork/sheetIndex';
import { attempt } from '../shell/notices';
import { useWorkspace } from './workspace';

/** A batch this long is read for searching as soon as it opens, so that the first search need not wait. */
const LONG_BATCH = 2000;

interface View extends Question {
  /** Set while only the sheets with one kind of problem are listed. */
  readonly only?: { readonly label: string; readonly ids: ReadonlySet<string> };
}

interface Listing {
  readonly view: View;
  /** Absent while the whole batch is listed by number. It holds still while its sheets are edited. */
  readonly found?: readonly string[];
  readonly searching?: boolean;
}

export const WHOLE_BATCH: View = { search: '', filters: [], sort: 'number', only: undefined };

export const useListing = create<Listing>(() => ({ view: WHOLE_BATCH }));

export function listedIds(): readonly string[] {
  return useListing.getState().found ?? useWorkspace.getState().ids;
}

export function useListedIds(): readonly string[] {
  const ids = useWorkspace((state) => state.ids);
  return useListing((state) => state.found) ?? ids;
}

/** Where the open sheet stands in the list, counted from 0; -1 if it is not listed. */
export function listedIndex(): number {
  return listedIds().indexOf(useWorkspace.getState().sheet?.id ?? '');
}

export function isNarrowed({ view }: Listing = useListing.getState()): boolean {
  return Boolean(view.search.trim() || view.filters.length || view.only);
}

async function ask({ search, filters, sort }: Question): Promise<string[] | undefined> {
  const { findSheets } = await import('../batchwork/findSheets');
  const { batch } = useWorkspace.getState();
  return batch && findSheets(batch.id, { search, filters, sort });
}

let asked: Promise<unknown> = Promise.resolve();

/** Changes what the list shows. With no change, it brings the list up to date. */
export function relist(change: Partial<View> = {}): Promise<void> {
  const view = { ...useListing.getState().view, ...change };
  if (!isNarrowed({ view }) && view.sort === 'number') {
    useListing.setState({ view }, true);
    return Promise.resolve();
  }
  useListing.setState({ view, searching: true });
  // One question at a time, and none that later typing has overtaken.
  const current = (): boolean => useListing.getState().view === view;
  const answered = asked.then(async () => {
    try {
      const found = current() ? await ask(view) : undefined;
      if (current()) useListing.setState({ found: found?.filter((id) => view.only?.ids.has(id) ?? true) });
    } catch (error) {
      if (current()) useListing.setState({ found: undefined });
      throw error;
    } finally {
      if (current()) useListing.setState({ searching: false });
    }
  });
  asked = answered.catch(() => undefined);
  return answered;
}

/** Resolves once the list shows what was last asked for. */
export function listSettled(): Promise<unknown> {
  return asked;
}

/** Keeps the list in step as batches are opened and sheets come and go. */
export function followBatch(): void {
  useWorkspace.subscribe(({ batch, ids }, before) => {
    const { found } = useListing.getState();
    if (batch?.id !== before.batch?.id) {
      void relist(WHOLE_BATCH);
      // If this fails, the first search says so.
      if (ids.length > LONG_BATCH) ask({ ...WHOLE_BATCH, filters: ['errors'] }).catch(() => undefined);
    } else if (found && ids !== before.ids) {
      const [now, then] = [new Set(ids), new Set(before.ids)];
      const added = ids.filter((id) => !then.has(id));
      // A sheet just begun matches nothing yet, but must be seen.
      if (added.length > 1) attempt('Search the batch', relist);
      else useListing.setState({ found: [...found.filter((id) => now.has(id) && id !== added[0]), ...added] });
    }
  });
}

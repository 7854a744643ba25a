import { create } from 'zustand';
import { createSheetStore } from '../sheet/sheetStore';
import type { Batch, StoredSheet } from '../storage/rows';
import type { DamagedSheet } from '../storage/sheets';

interface Workspace {
  /** Oldest first, trashed ones too. */
  readonly batches: readonly Batch[];
  /** Absent until storage has been opened. */
  readonly batch?: Batch;
  /** The open batch's sheets, in order. */
  readonly ids: readonly string[];
  /** The open sheet, with every edit so far. */
  readonly sheet?: StoredSheet | DamagedSheet;
  /** The revision that the open sheet had in storage when it was opened, and who wrote that. */
  readonly base: number;
  readonly baseWriter?: string;
  /** Why storage could not be opened. It is cleared by the first save that works. */
  readonly failure?: string;
}

export const useWorkspace = create<Workspace>(() => ({ batches: [], ids: [], base: 0 }));

/** The editor's store. It holds the open sheet, and every change to it is saved. */
export const sheetStore = createSheetStore();

/** The open sheet, unless it is damaged. */
export function soundSheet({ sheet }: Workspace = useWorkspace.getState()): StoredSheet | undefined {
  return sheet && !('damage' in sheet) ? sheet : undefined;
}

export function openBatch(): Batch {
  const { batch } = useWorkspace.getState();
  if (!batch) throw new Error('No batch is open.');
  return batch;
}

export function hasSheet(): boolean {
  return Boolean(soundSheet());
}

export function hasBatch(): boolean {
  return useWorkspace.getState().batch !== undefined;
}

export function batchesInUse(): Batch[] {
  return useWorkspace.getState().batches.filter((batch) => !batch.trashed);
}

import { isUnkeyed } from '../templates/prefilled';
import { takeNumbers } from './batches';
import { atomically, database } from './database';
import type { Batch, StoredSheet } from './rows';
import { addSheet, checkSheet, summaryOf } from './sheets';
import { contentOf, keepVersions, versionIsDue } from './versions';

/** The `base` of a sheet that was begun while storage refused it. */
export const NEVER_STORED = -1;

/** A sheet as a tab has it, with the revision that the tab started from. */
export interface Draft {
  readonly sheet: StoredSheet;
  readonly base: number;
  /** Who wrote that revision. Two tabs can count up to the same number. */
  readonly baseWriter?: string;
  /** Stored with the sheet if storage lacks it. */
  readonly batch?: Batch;
}

export interface Saved {
  /** The text that another tab had saved meanwhile, as a new sheet. */
  readonly kept?: StoredSheet;
  /** The draft as it was stored, if storage had no sound sheet to put it in. */
  readonly added?: StoredSheet;
  /** Set if the new keying has brought the sheet, or its batch, out of the trash. */
  readonly revived?: boolean;
}

async function store(sheet: StoredSheet): Promise<void> {
  const trashed = (await database.summaries.get(sheet.id))?.trashed ?? 0;
  await Promise.all([database.sheets.put(sheet), database.summaries.put({ ...summaryOf(sheet), trashed })]);
}

/** The sheet keeps its number, unless its batch has given that out. */
async function storeAnew({ sheet, batch }: Draft): Promise<StoredSheet> {
  const stored = await database.batches.get(sheet.batchId);
  const home = stored ?? (batch && { ...batch, trashed: 0 });
  const free = home && (!stored || sheet.number >= home.nextNumber);
  if (free) await database.batches.put({ ...home, nextNumber: Math.max(home.nextNumber, sheet.number + 1) });
  const added = free ? sheet : { ...sheet, number: await takeNumbers(sheet.batchId, 1) };
  await store(added);
  return added;
}

/** Keying that arrives in the trash would be deleted with it, unseen. Gives whether it did. */
async function revive({ id, batchId }: StoredSheet): Promise<boolean> {
  const [summary, batch] = await Promise.all([database.summaries.get(id), database.batches.get(batchId)]);
  if (summary?.trashed) await database.summaries.update(id, { trashed: 0 });
  if (batch?.trashed) await database.batches.update(batchId, { trashed: 0 });
  return Boolean(summary?.trashed || batch?.trashed);
}

async function save(draft: Draft): Promise<Saved> {
  const { sheet, base, baseWriter } = draft;
  const row = await database.sheets.get(sheet.id);
  if (!row) return { added: await storeAnew(draft), revived: !isUnkeyed(sheet.worksheet) && (await revive(sheet)) };
  const stored = checkSheet(sheet.id, row);
  // The damaged row is left as it is, and every save from this tab goes to one sheet beside it.
  if ('damage' in stored) return save({ ...draft, sheet: { ...sheet, id: sheet.id + sheet.writer } });
  const ours = stored.writer === sheet.writer;
  if (ours && stored.revision >= sheet.revision) return {};

  const asOpened = stored.revision === base && stored.writer === (baseWriter ?? stored.writer);
  const differs = contentOf(stored.worksheet) !== contentOf(sheet.worksheet);
  const { batchId, number, entered, worksheet } = stored;
  const kept = differs && !ours && !asOpened ? await addSheet(batchId, worksheet, { entered }) : undefined;
  if (differs && versionIsDue(stored, sheet, asOpened || !ours)) await keepVersions([stored]);
  // Proofs are printed without an edit, perhaps in another tab, so storage knows the last one better than a draft.
  await store({ ...sheet, batchId, number, proofedAs: sheet.proofed ? sheet.worksheet : stored.proofedAs });
  return { kept, revived: differs && (await revive(stored)) };
}

/** Saves a draft, and never at the cost of text that its tab has not seen. */
export function saveDraft(draft: Draft): Promise<Saved> {
  return atomically(() => save(draft));
}

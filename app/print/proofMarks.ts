import { eachChunk } from '../batchwork/eachChunk';
import { atomically, database } from '../storage/database';
import { newId, type StoredSheet } from '../storage/rows';
import { readSummaries } from '../storage/sheets';
import { stateOf } from '../storage/summarize';
import { awaitsMark } from './selection';

/** Stores what `amend` makes of each sheet as it is now, all or none. Gives the ids of those that it amended. */
function amendAll(ids: readonly string[], amend: (sheet: StoredSheet) => StoredSheet | undefined): Promise<string[]> {
  const amended: string[] = [];

  async function store(sheets: readonly StoredSheet[]): Promise<void> {
    const after = sheets.flatMap((sheet) => amend(sheet) ?? []);
    const summaries = await readSummaries(after.map(({ id }) => id));
    const restated = summaries.flatMap((summary, index) => {
      const state = stateOf(after[index]?.proofed ?? false, summary.errors + (summary.doubts ?? 0));
      return state === summary.state ? [] : { ...summary, state };
    });
    await Promise.all([database.sheets.bulkPut(after), database.summaries.bulkPut(restated)]);
    amended.push(...after.map(({ id }) => id));
  }

  return atomically(async () => {
    await eachChunk(ids, () => undefined, store);
    return amended;
  });
}

/** Sets each sheet's last proof. It is no edit, so the revision stays, and a replace can still be taken back. */
export async function setLastProofs(proofs: ReadonlyMap<string, StoredSheet['proofedAs']>): Promise<void> {
  await amendAll([...proofs.keys()], (sheet) => ({ ...sheet, proofedAs: proofs.get(sheet.id) }));
}

/** Marks those of the sheets that still read as they were printed. */
export function markProofed(ids: readonly string[]): Promise<string[]> {
  return setMark(ids, true, awaitsMark);
}

export function unmarkProofed(ids: readonly string[]): Promise<string[]> {
  return setMark(ids, false, (sheet) => sheet.proofed);
}

function setMark(ids: readonly string[], proofed: boolean, due: (sheet: StoredSheet) => boolean): Promise<string[]> {
  const writer = newId();
  return amendAll(ids, (sheet) =>
    due(sheet) ? { ...sheet, proofed, writer, revision: sheet.revision + 1 } : undefined,
  );
}

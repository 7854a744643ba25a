import { changedSinceProof } from '../../src/print/printSheet';
import { eachChunk } from '../batchwork/eachChunk';
import type { StoredSheet } from '../storage/rows';
import { isUnkeyed } from '../templates/prefilled';

const TESTS = {
  all: () => true,
  unproofed: (sheet) => !sheet.proofed,
  changed: changedSinceProof,
  new: (sheet) => !sheet.proofed && !sheet.proofedAs,
  proofed: (sheet) => sheet.proofed,
} satisfies Record<string, (sheet: StoredSheet) => boolean>;

export type Only = keyof typeof TESTS;

export interface SheetsWanted {
  readonly ids: readonly string[];
  readonly only: Only;
  /** Sheets that storage has refused so far. They print as they stand on the screen. */
  readonly unsaved: readonly StoredSheet[];
}

export interface Tally {
  /** How many sheets each choice of `only` would print. */
  readonly counts: Readonly<Record<Only, number>>;
  /** The ids of the sheets that wait for their proofed mark. */
  readonly awaiting: readonly string[];
  readonly blank: number;
  readonly damaged: number;
}

/** Whether a sheet is unmarked and still reads as its last proof does. */
export function awaitsMark(sheet: StoredSheet): boolean {
  return !sheet.proofed && sheet.proofedAs !== undefined && !changedSinceProof(sheet);
}

export async function selectSheets(wanted: SheetsWanted): Promise<{ sheets: StoredSheet[]; tally: Tally }> {
  const sheets: StoredSheet[] = [];
  const awaiting: string[] = [];
  const counts = { all: 0, unproofed: 0, changed: 0, new: 0, proofed: 0 };
  let blank = 0;

  function take(stored: StoredSheet): void {
    const draft = wanted.unsaved.find(({ id }) => id === stored.id);
    const sheet = draft ? { ...draft, proofedAs: stored.proofedAs } : stored;
    if (isUnkeyed(sheet.worksheet)) return void blank++;
    for (const only of Object.keys(TESTS) as Only[]) if (TESTS[only](sheet)) counts[only]++;
    if (TESTS[wanted.only](sheet)) sheets.push(sheet);
    if (awaitsMark(sheet)) awaiting.push(sheet.id);
  }

  const damaged = await eachChunk(
    wanted.ids,
    () => undefined,
    (some) => some.forEach(take),
    wanted.unsaved,
  );
  return { sheets, tally: { counts, awaiting, blank, damaged } };
}

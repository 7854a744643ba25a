import { expose } from 'comlink';
import { makeSet, type MadeSet, type SetOptions } from '../../../src/training/exerciseSet';
import { eachChunk } from '../../batchwork/eachChunk';
import type { StoredSheet } from '../../storage/rows';
import { sheetIds } from '../../storage/sheets';

/** Its skipped sheets go by their numbers in the batch. */
export interface DrawnSet extends MadeSet {
  readonly damaged: number;
}

interface BatchSheets {
  readonly sheets: StoredSheet[];
  readonly damaged: number;
}

async function readBatch(batchId: string): Promise<BatchSheets> {
  const sheets: StoredSheet[] = [];
  const damaged = await eachChunk(
    await sheetIds(batchId),
    () => undefined,
    (some) => void sheets.push(...some),
  );
  return { sheets, damaged };
}

// A worker serves one batch, which it reads once and never writes to.
let batch: Promise<BatchSheets> | undefined;

async function draw(batchId: string, options: SetOptions): Promise<DrawnSet> {
  const { sheets, damaged } = await (batch ??= readBatch(batchId));
  const { set, skipped } = makeSet(
    sheets.map(({ worksheet }) => worksheet),
    options,
  );
  return {
    set,
    damaged,
    skipped: skipped.map(({ sheet, reason }) => ({ sheet: sheets[sheet - 1]?.number ?? sheet, reason })),
  };
}

const jobs = { draw };
export type SetJobs = typeof jobs;
expose(jobs);

import { readFile, UnreadableFile } from '../../src/io/readFile';
import { chunksOf } from './chunksOf';
import type { Checkpoint } from './transfer';

interface Limits {
  readonly megabytes: number;
  readonly records: number;
}

/** An import waits in memory until it is stored, so that it is whole or absent. */
const LIMITS: Limits = { megabytes: 2000, records: 250_000 };
const SLICE_BYTES = 1 << 18;
const ADVICE = 'Import it in parts. The command converts and checks files of any size.';

/** Counting is many times quicker than importing, and stops once past `most`. */
async function recordsIn(file: Blob, most: number, checkpoint: Checkpoint): Promise<number> {
  let done = 0;
  try {
    for await (const { number } of readFile(chunksOf(file, SLICE_BYTES))) {
      done = number;
      if (done > most) break;
      if (done % 5000 === 0) await checkpoint({ doing: 'Counting records', done });
    }
  } catch (error) {
    // The import reports it.
    if (!(error instanceof UnreadableFile)) throw error;
  }
  return done;
}

/** Throws, before anything is imported, if the files hold more than a browser can take at once. */
export async function refuseTooMuch(files: readonly Blob[], checkpoint: Checkpoint, limits = LIMITS): Promise<void> {
  const figure = (number: number): string => Math.ceil(number).toLocaleString('en-US');
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  if (bytes > limits.megabytes * 1e6) {
    throw new Error(
      `This is ${figure(bytes / 1e6)} MB, and one import takes up to ${figure(limits.megabytes)}. ${ADVICE}`,
    );
  }
  // Only files whose openings suggest that they are near the limit are read twice.
  let likely = 0;
  for (const file of files) {
    const opening = file.slice(0, SLICE_BYTES);
    likely += (await recordsIn(opening, Infinity, checkpoint)) * (file.size / (opening.size || 1));
  }
  if (likely < limits.records / 2) return;
  let left = limits.records;
  for (const file of files) {
    left -= await recordsIn(file, left, checkpoint);
    if (left < 0) throw new Error(`This is over ${figure(limits.records)} records, the most in one import. ${ADVICE}`);
  }
}

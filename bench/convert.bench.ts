// `convert` from .mrc to .mrc beside yaz-marcdump, on the same file: the best of three runs, start-up included.
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findOnPath } from '../src/testing/findOnPath';
import { printTable } from './table';

const SAMPLE = '../shared/data/records/modern.mrc';
const RECORDS = 50_000;

function seconds(command: string, args: readonly string[]): number {
  const runs = [1, 2, 3].map(() => {
    const start = performance.now();
    execFileSync(command, args, { stdio: 'ignore' });
    return (performance.now() - start) / 1000;
  });
  return Math.min(...runs);
}

const yaz = findOnPath('yaz-marcdump');
if (!yaz || !existsSync(SAMPLE)) {
  console.log(`Skipped: needs yaz-marcdump and ${SAMPLE}.`);
  process.exit();
}

const folder = mkdtempSync(join(tmpdir(), 'marc-bench-'));
try {
  const file = join(folder, 'records.mrc');
  const sample = readFileSync(SAMPLE);
  const inSample = sample.filter((byte) => byte === 0x1d).length;
  let records = 0;
  for (; records < RECORDS; records += inSample) appendFileSync(file, sample);

  const peer = seconds(yaz, ['-o', 'marc', file]);
  const ours = seconds(process.execPath, ['dist/cli/main.js', 'convert', file]);
  printTable(
    Object.entries({ 'yaz-marcdump -o marc': peer, 'marc-worksheet convert': ours }).map(([command, time]) => ({
      Command: command,
      Records: records,
      Seconds: time.toFixed(2),
      Ratio: (time / peer).toFixed(2),
    })),
  );
} finally {
  rmSync(folder, { recursive: true });
}

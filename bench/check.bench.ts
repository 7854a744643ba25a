// `check` beside MARC::Lint: records a second, start-up included, and what becomes of each of MARC::Lint's warnings.
import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compareWithLint, LINT_SCRIPT } from '../src/testing/marcLint';
import { bestSeconds } from './bestSeconds';
import { printTable } from './table';

const DATA = '../shared/data';
const SAMPLE = `${DATA}/records/modern.mrc`;
const RECORDS = 50_000;
const TARGET = 10;

if (spawnSync('perl', ['-MMARC::Lint', '-e1']).status !== 0 || !existsSync(SAMPLE)) {
  console.log(`Skipped: needs Perl's MARC::Lint and ${SAMPLE}.`);
  process.exit();
}

const folder = mkdtempSync(join(tmpdir(), 'marc-bench-'));
try {
  const file = join(folder, 'records.mrc');
  const sample = readFileSync(SAMPLE);
  const inSample = sample.filter((byte) => byte === 0x1d).length;
  let records = 0;
  for (; records < RECORDS; records += inSample) appendFileSync(file, sample);

  const [ofPeer = NaN, ofOurs = NaN] = bestSeconds([
    ['perl', '-e', LINT_SCRIPT, SAMPLE],
    [process.execPath, 'dist/cli/main.js', 'check', file, '--rules', 'marc21'],
  ]);
  const [peer, ours] = [inSample / ofPeer, records / ofOurs];
  const met = ours >= peer * TARGET;
  if (!met) process.exitCode = 1;
  printTable([
    { Command: 'MARC::Lint', Records: inSample, 'Records a second': Math.round(peer), Ratio: '1.0', Target: '' },
    {
      Command: 'marc-worksheet check',
      Records: records,
      'Records a second': Math.round(ours),
      Ratio: (ours / peer).toFixed(1),
      Target: `at least ${TARGET}: ${met ? 'met' : 'MISSED'}`,
    },
  ]);
} finally {
  rmSync(folder, { recursive: true });
}

const verdicts = new Map([['missed', 0]]);
for (const name of ['records', 'files']) {
  for (const { verdict } of await compareWithLint('perl', join(DATA, name))) {
    verdicts.set(verdict, (verdicts.get(verdict) ?? 0) + 1);
  }
}
console.log();
printTable(
  [...verdicts]
    .sort(([, a], [, b]) => b - a)
    .map(([verdict, count]) => ({ 'MARC::Lint’s warning': verdict, Count: count })),
);

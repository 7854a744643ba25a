// `convert --as xml` beside yaz-marcdump and marcjs on the same file: the best of three runs, start-up included.
// RECORDS=5000 makes a quick run.
import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findOnPath } from '../src/testing/findOnPath';
import { bestSeconds } from './bestSeconds';
import { printTable, under } from './table';

const SAMPLE = '../shared/data/records/modern.mrc';
const RECORDS = Number(process.env.RECORDS ?? 50_000);
const MAIN = process.env.MAIN ?? 'dist/cli/main.js';

const MARCJS = `const { Marc } = require('marcjs');
  require('fs').createReadStream(process.argv[1]).pipe(Marc.createStream('Iso2709', 'Parser'))
    .pipe(Marc.createStream('Marcxml', 'Formater')).pipe(process.stdout);`;

const TELL_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

function peakMegabytes(args: readonly string[]): number {
  const { status, stderr } = spawnSync(process.execPath, ['--import', TELL_PEAK, ...args], {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(stderr.slice(-1000));
  return Math.round(Number(stderr.trim().split('\n').at(-1)) / 1000);
}

const yaz = findOnPath('yaz-marcdump');
if (!yaz || !existsSync(SAMPLE)) {
  console.log(`Skipped: needs yaz-marcdump and ${SAMPLE}.`);
  process.exit();
}

const folder = mkdtempSync(join(tmpdir(), 'marc-bench-'));
const file = join(folder, 'records.mrc');
const sample = readFileSync(SAMPLE);
const inSample = sample.filter((byte) => byte === 0x1d).length;
let records = 0;

function growTo(size: number): void {
  for (; records < size; records += inSample) appendFileSync(file, sample);
}

try {
  growTo(RECORDS);
  const convert = [MAIN, 'convert', file, '--as', 'xml'];
  const [ours = NaN, ofYaz = NaN, ofMarcjs = NaN] = bestSeconds([
    [process.execPath, ...convert],
    [yaz, '-o', 'marcxml', file],
    [process.execPath, '-e', MARCJS, file],
  ]);
  const peers = [
    ['yaz-marcdump -o marcxml', ofYaz, 2.5],
    ['marcjs', ofMarcjs, 1],
  ] as const;
  printTable(
    peers.map(([peer, time, target]) => ({
      Peer: peer,
      Records: records,
      'Its seconds': time.toFixed(2),
      'Our seconds': ours.toFixed(2),
      Ratio: (ours / time).toFixed(2),
      Target: under(ours / time, target, 'times'),
    })),
  );

  growTo(RECORDS * 10);
  const peak = peakMegabytes(convert);
  console.log();
  printTable([{ Records: records, 'Peak memory, MB': peak, Target: under(peak, 300, 'MB') }]);
} finally {
  rmSync(folder, { recursive: true });
}

// `print` on 1,000 real records, from the command's start to the finished PDF.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { printTable, under } from './table';

const SAMPLE = '../shared/data/records/modern.mrc';
const RECORDS = 1000;
const MAIN = process.env.MAIN ?? 'dist/cli/main.js';

if (!existsSync(SAMPLE)) {
  console.log(`Skipped: needs ${SAMPLE}.`);
  process.exit();
}

const folder = mkdtempSync(join(tmpdir(), 'marc-bench-'));
const file = join(folder, 'records.mrc');
const pdf = join(folder, 'printed.pdf');
const sample = readFileSync(SAMPLE, 'latin1').split(/(?<=\x1d)/);

try {
  writeFileSync(file, Array.from({ length: RECORDS }, (_, index) => sample[index % sample.length]).join(''), 'latin1');
  printTable(
    ['proofs', 'cards'].map((what) => {
      const start = performance.now();
      execFileSync(process.execPath, [MAIN, 'print', file, '--what', what, '-o', pdf], { stdio: 'ignore' });
      const seconds = (performance.now() - start) / 1000;
      return {
        Document: what,
        Records: RECORDS,
        Pages: readFileSync(pdf, 'latin1').match(/^\/Type \/Page$/gm)?.length ?? 0,
        MB: (statSync(pdf).size / 1e6).toFixed(1),
        Seconds: seconds.toFixed(1),
        Target: what === 'proofs' ? under(seconds, 15, 's') : '',
      };
    }),
  );
} finally {
  rmSync(folder, { recursive: true });
}

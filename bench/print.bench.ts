// `print` on 1,000 real records, from the command's start to the finished PDF, and the same in the app.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { downloaded, importFile } from '../e2e/support/app';
import { printTable, under } from './table';
import { withApp } from './withApp';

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

/** From opening the Print screen, which lays out every page, to the PDF's download. */
async function inTheApp(page: Page): Promise<Record<string, string>> {
  page.setDefaultTimeout(120_000);
  await importFile(page, 'records.mrc', readFileSync(file));
  const stalls = await page.evaluateHandle(() => {
    const all = [0];
    new PerformanceObserver((list) => all.push(...list.getEntries().map((task) => task.duration))).observe({
      type: 'longtask',
    });
    return all;
  });
  const start = performance.now();
  await page.keyboard.press('ControlOrMeta+p');
  await downloaded(page, () => page.getByRole('button', { name: 'Download PDF' }).click());
  const seconds = (performance.now() - start) / 1000;
  return {
    'In the app': 'proofs',
    Seconds: seconds.toFixed(1),
    'Longest stall of the page, ms': String(Math.round(Math.max(...(await stalls.jsonValue()))) || 'under 50'),
    Target: under(seconds, 15, 's'),
  };
}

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
  console.log();
  printTable([await withApp(inTheApp)]);
} finally {
  rmSync(folder, { recursive: true });
}

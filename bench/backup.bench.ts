// Restoring and backing up a large store on disk: `tsx bench/backup.bench.ts [SHEETS] [SCANS]`.
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { VERSION } from '../app/backup/file/format';
import { startFile } from '../app/backup/file/startFile';
import { newBatch } from '../app/storage/batches';
import { withScan } from '../app/storage/scan';
import { newSheet } from '../app/storage/sheets';
import { chooseFiles, command } from '../e2e/support/app';
import { launchOptions } from '../e2e/support/browser';
import { dataCell } from '../e2e/support/sheet';
import { sampleSheet } from '../src/worksheet/sample';
import { serveSite } from './site';
import { printTable } from './table';

const [SHEETS = 100_000, SCANS = 300] = process.argv.slice(2).map(Number);
const SCAN_BYTES = 400_000;

if (![SHEETS, SCANS].every(Number.isInteger)) throw new Error('Give the numbers of sheets and scans, such as 5000 20.');

/** Copies of the sample sheet, the last of them with noise for a scan. */
async function madeUpBackup(): Promise<Buffer> {
  const file = await startFile({ version: VERSION, made: new Date().toISOString(), browser: 'bench' });
  const batch = { ...newBatch('Long'), nextNumber: SHEETS + 1 };
  for (let number = 1; number <= SHEETS; number++) {
    const sheet = newSheet(batch.id, number, sampleSheet());
    const image = number > SHEETS - SCANS ? new Blob([randomBytes(SCAN_BYTES)], { type: 'image/jpeg' }) : undefined;
    const scan = image && { member: await file.addScan(image), type: image.type, size: image.size, turned: 0 };
    const worksheet = withScan(sheet.worksheet, scan && { id: sheet.id, name: `${number}.jpg` });
    await file.add('sheets', { sheet: { ...sheet, worksheet }, trashed: 0, edits: { bench: 0 }, versions: [], scan });
  }
  await file.add('batches', batch);
  return Buffer.from(await (await file.finish()).file.arrayBuffer());
}

async function restore(page: Page, path: string): Promise<string> {
  await chooseFiles(page, () => page.keyboard.press('ControlOrMeta+o'), path);
  await page.getByRole('button', { name: 'Restore', exact: true }).click();
  const done = page.getByRole('dialog', { name: 'Restore report' }).getByRole('status');
  const outcome = await done.or(page.getByRole('dialog').getByRole('alert')).innerText();
  await page.keyboard.press('Escape');
  return outcome;
}

async function backUp(page: Page, path: string): Promise<string> {
  await command(page, 'Back up');
  const button = page.getByRole('button', { name: 'Download a backup' });
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  await download.saveAs(path);
  return `${(statSync(path).size / 1e6).toFixed(0)} MB`;
}

async function row(what: string, work: () => Promise<string>): Promise<Record<string, string>> {
  const start = performance.now();
  const Outcome = await work();
  const Seconds = ((performance.now() - start) / 1000).toFixed(1);
  return { [`${SHEETS.toLocaleString('en')} sheets, ${SCANS} scans`]: what, Seconds, Outcome };
}

const folder = mkdtempSync(join(tmpdir(), 'marc-worksheet-'));
const path = join(folder, 'long.mwbackup');
writeFileSync(path, await madeUpBackup());
const server = await serveSite();
const browser = await chromium.launchPersistentContext(join(folder, 'profile'), {
  ...(await launchOptions()),
  baseURL: server.resolvedUrls?.local[0],
});
try {
  const page = await browser.newPage();
  page.setDefaultTimeout(60 * 60_000);
  await page.goto('./');
  await dataCell(page, 1).waitFor();
  printTable([
    await row('Restore into an empty browser', () => restore(page, path)),
    await row('Back up', () => backUp(page, path)),
    await row('Restore that backup over itself', () => restore(page, path)),
  ]);
} finally {
  await browser.close();
  await server.close();
  rmSync(folder, { recursive: true });
}

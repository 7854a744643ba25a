import { readFileSync } from 'node:fs';
import { expect, type FileChooser, type Page } from '@playwright/test';
import { violations } from './audit';

export const sheetPanel = (page: Page) => page.getByRole('region', { name: 'Sheet', exact: true });
export const sheetRows = (page: Page) => page.getByRole('listbox', { name: 'Sheets' }).getByRole('option');
export const card = (page: Page) => page.getByRole('figure', { name: 'Catalog card' });

/** Waits until this sheet is open with the cursor on it. */
export async function expectSheet(page: Page, number: number) {
  await expect(page.getByRole('heading', { name: new RegExp(`^Sheet ${number}\\b`) })).toBeVisible();
  await expect(sheetPanel(page).locator(':focus')).toHaveCount(1);
}

/** A first visit, which opens on the sample. */
export async function openApp(page: Page) {
  await page.goto('./');
  await expectSheet(page, 1);
}

/** A first visit, then the first blank sheet of "Batch 1", with the cursor in its first data cell. */
export async function openBlankSheet(page: Page) {
  await openApp(page);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByRole('heading', { name: /^Batch 1/ })).toBeVisible();
  await expectSheet(page, 1);
}

/** Runs a command from the palette. */
export async function command(page: Page, title: string) {
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox', { name: 'Find a command' }).fill(title);
  await page.keyboard.press('Enter');
}

export async function expectSaved(page: Page) {
  await expect(page.locator('[data-save-state]')).toHaveText('Saved');
}

/** The file that `act` downloads. */
export async function downloaded(page: Page, act: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Exports the open batch as a MARC file, by keyboard. */
export function exportBatch(page: Page) {
  return downloaded(page, async () => {
    await page.keyboard.press('ControlOrMeta+e');
    await page.keyboard.press('Enter');
  });
}

const listening = new WeakSet<Page>();

/** Answers the file dialog that `ask` opens. */
export async function chooseFiles(
  page: Page,
  ask: () => Promise<unknown>,
  files: Parameters<FileChooser['setFiles']>[0],
) {
  // Playwright misses a dialog that opens just as it starts to listen, so it listens from now on, and is given a moment.
  if (!listening.has(page)) listening.add(page.on('filechooser', () => undefined));
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), ask()]);
  await chooser.setFiles(files);
}

/** Chooses a file and starts its import into a new batch. */
export async function startImport(page: Page, name: string, content: string | Buffer) {
  await chooseFiles(page, () => page.getByRole('button', { name: 'Import' }).click(), {
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(content),
  });
  await page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
}

/** Imports a file into a new batch, and gives the words of the report. */
export async function importFile(page: Page, name: string, content: string | Buffer) {
  await startImport(page, name, content);
  const report = page.getByRole('dialog', { name: 'Import report' });
  const words = await report.innerText();
  await report.getByRole('button', { name: 'Done' }).click();
  return words;
}

export async function expectAccessible(page: Page) {
  expect(await violations(page)).toEqual([]);
}

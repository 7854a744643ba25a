import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import {
  card,
  command,
  downloaded,
  expectSaved,
  expectSheet,
  exportBatch,
  importFile,
  openApp,
  openBlankSheet,
  sheetPanel,
  sheetRows,
  startImport,
} from './support/app';
import { storeRows } from './support/stored';

const titles = (...names: string[]) => names.map((name) => `TIL\t${name}\n`).join('\n');
const recordsIn = (bytes: Buffer) => bytes.toString().split('\x1d').slice(0, -1);

test('keys typed without a pause reach the right sheets, and survive a reload at once', async ({ page }) => {
  await openApp(page);
  await expect(card(page)).toContainText('Silent spring');
  await expect(page.getByText('This is a sample')).toBeVisible();
  for (const number of ['68-11111', '68-22222']) {
    await page.keyboard.press('ControlOrMeta+Enter');
    await page.keyboard.type(number);
  }
  await expect(sheetPanel(page)).toContainText('68-22222');
  await page.reload();
  await expectSheet(page, 2);
  await expect(sheetPanel(page)).toContainText('68-22222');
  await page.keyboard.press('Alt+PageUp');
  await expect(sheetPanel(page)).toContainText('68-11111');

  const { name, bytes } = await exportBatch(page);
  expect(name).toBe('Batch 1.mrc');
  expect(recordsIn(bytes)).toEqual([expect.stringContaining('68011111'), expect.stringContaining('68022222')]);
});

test('sheets and batches are copied, proofed, named, trashed and restored', async ({ page }) => {
  await openApp(page);
  await importFile(page, 'Drawer.txt', titles('Alpha.', 'Beta.'));
  await page.keyboard.press('ControlOrMeta+Shift+d');
  await expect(sheetRows(page)).toHaveText([/Alpha/, /Beta/, /Alpha/]);
  await page.getByRole('button', { name: 'Proofed' }).click();
  await expect(sheetRows(page).last()).toContainText('proofed');
  await sheetRows(page).last().click();
  await expectSheet(page, 3);
  await page.keyboard.type(' Again.');
  await expect(sheetRows(page).last()).toHaveText(/Again.*clean/);

  await sheetRows(page).nth(1).click();
  await command(page, 'Delete sheet');
  await expect(sheetRows(page)).toHaveText([/Alpha/, /Again/]);
  await command(page, 'Rename batch');
  await page.getByRole('textbox', { name: 'Name' }).fill('../<b>A:Z</b>');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: '../<b>A:Z</b>' })).toBeVisible();
  expect((await exportBatch(page)).name).toBe('b A Z b.mrc');

  await page.getByRole('navigation').getByRole('button', { name: 'Batch' }).click();
  await page.getByRole('menuitem', { name: 'Delete batch' }).click();
  await expect(sheetRows(page)).toHaveText([/Blank sheet/]);
  await page.getByRole('button', { name: 'Trash' }).click();
  await page.getByRole('button', { name: 'Restore Beta' }).click();
  await expect(sheetRows(page)).toHaveText([/Alpha/, /Beta/, /Again/]);

  await command(page, 'Switch batch');
  await page.getByRole('option', { name: /^Sample/ }).click();
  await expect(card(page)).toContainText('Silent spring');
});

test('export leaves out sheets with errors on request, names a refused record, and reads back', async ({ page }) => {
  await openApp(page);
  const text = `${titles('Sound.')}\nTIL\tFaulty.\nTIL\tTwice.\n\nTIL\tEndless.\nGEN\t${'word '.repeat(2100)}\n`;
  expect(await importFile(page, 'Mixed.txt', text)).toContain('Imported 3 sheets.');
  expect(recordsIn((await exportBatch(page)).bytes)).toHaveLength(2);
  await expect(page.getByRole('dialog', { name: 'Export report' })).toContainText(/Sheet 3, Endless.*left out.*9,999/);
  await page.getByRole('button', { name: 'Done' }).click();

  await page.keyboard.press('ControlOrMeta+e');
  await expect(page.getByRole('list', { name: 'Sheets with errors' })).toContainText('Faulty');
  await page.getByRole('checkbox', { name: 'Leave out' }).check();
  const { bytes } = await downloaded(page, () => page.keyboard.press('Enter'));
  expect(recordsIn(bytes)).toEqual([expect.stringContaining('Sound.')]);

  await importFile(page, 'Back.mrc', bytes);
  await expect(sheetRows(page)).toHaveText([/Sound/]);
  expect((await exportBatch(page)).bytes).toEqual(bytes);
  expect(await importFile(page, 'photo.png', Buffer.from([137, 80, 78, 71, 0, 0]))).toMatch(
    /Nothing was imported[^]*neither MARC/,
  );
});

test('a dropped file makes a long batch of few rows, and a cancelled import leaves nothing', async ({ page }) => {
  await openApp(page);
  const many = (count: number) => titles(...Array.from({ length: count }, (_, index) => `Book ${index + 1}.`));
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'Long.txt'));
    return transfer;
  }, many(500));
  await sheetPanel(page).dispatchEvent('drop', { dataTransfer });
  await page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
  await page.getByRole('button', { name: 'Done' }).click();
  await page.keyboard.press('Shift+F6');
  await page.keyboard.press('End');
  await expect(sheetRows(page).last()).toContainText('Book 500.');
  expect(await sheetRows(page).count()).toBeLessThan(50);

  await startImport(page, 'Huge.txt', many(50_000));
  await expect(page.getByRole('progressbar')).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('alert')).toHaveText('Cancelled. Nothing was imported.');
  await page.reload();
  await expectSheet(page, 500);
  await command(page, 'Switch batch');
  await expect(page.getByRole('dialog').getByRole('option')).toHaveText([/Long.*500 sheets/, /Sample/]);
});

test('a failed save warns until storage takes the sheet, and the keying can be downloaded', async ({ page }) => {
  await openBlankSheet(page);
  const mend = await page.evaluateHandle(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
    return () => (IDBObjectStore.prototype.put = put);
  });
  await page.keyboard.type('68-33333');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  const { bytes } = await downloaded(page, () => page.getByRole('button', { name: 'Download unsaved' }).click());
  expect(bytes.toString()).toContain('68-33333');
  await mend.evaluate((run) => void run());
  await expectSaved(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a second tab shows the keying of the first, and goes on from it', async ({ page, context }) => {
  await openBlankSheet(page);
  const other = await context.newPage();
  await openApp(other);
  await page.keyboard.type('68-444');
  await expect(sheetRows(other)).toHaveText([/68-444/]);
  await other.evaluate(() => window.dispatchEvent(new Event('focus')));
  await expect(sheetPanel(other)).toContainText('68-444');
  await other.keyboard.press('End');
  await other.keyboard.type('55');
  await expect(sheetRows(page)).toHaveText([/68-44455/]);
  await expect(sheetRows(other)).toHaveCount(1);
});

test('storage of version 1 opens, and a damaged sheet harms no other', async ({ page }) => {
  await openApp(page);
  const v1 = JSON.parse(readFileSync(new URL('fixtures/storage.v1.json', import.meta.url), 'utf8'));
  await storeRows(page, v1);
  await storeRows(page, {
    sheets: [{ id: 's3', worksheet: 7 }],
    summaries: [{ id: 's3', batchId: 'b1', number: 3, trashed: 0 }],
  });
  await page.reload();
  await expectSheet(page, 1);
  await command(page, 'Switch batch');
  await page.getByRole('option', { name: /^Drawer 12/ }).click();
  await expect(sheetRows(page)).toHaveText([/Tide tables.*proofed/, /Open to see/]);
  await expect(card(page)).toContainText('Marsh, Ada.');
  await page.keyboard.press('Alt+PageDown');
  await expect(page.getByRole('alert')).toContainText('cannot be opened');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expectSheet(page, 4);
});

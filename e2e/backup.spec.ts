import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { chooseFiles, command, downloaded, expectAccessible, expectSaved, expectSheet } from './support/app';
import { openApp, openBlankSheet, sheetRows } from './support/app';
import { dataCell, key } from './support/sheet';

const V1 = readFileSync(new URL('fixtures/backup.v1.mwbackup', import.meta.url));
const dialog = (page: Page) => page.getByRole('dialog');
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function backUp(page: Page) {
  await command(page, 'Back up');
  return (await downloaded(page, () => button(page, 'Download a backup').press('Enter'))).bytes;
}

async function open(page: Page, buffer: Buffer, name = 'drawer.mwbackup') {
  await chooseFiles(page, () => key(page, '{Mod+o}'), { name, mimeType: 'application/octet-stream', buffer });
}

/** Restores the file that is open, by keyboard, and gives the words of the report. */
async function restore(page: Page) {
  await expect(button(page, 'Restore')).toBeFocused();
  await key(page, '\n');
  const words = await page.getByRole('dialog', { name: 'Restore report' }).innerText();
  await key(page, '\n');
  await expect(dialog(page)).toHaveCount(0);
  return words;
}

test('a dropped backup of version 1 brings back sheets, scans, settings and training', async ({ page }) => {
  await openApp(page);
  await page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], 'renamed.zip'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [...V1],
  );
  await expect(dialog(page)).toContainText('1 batch, 3 sheets, 1 scan, 1 template, 1 heading list');
  await expectAccessible(page);
  expect(await restore(page)).toContain('Added 1 batch');
  await expectSheet(page, 3);
  await expect(sheetRows(page)).toHaveText([/Tide tables/, /Salt marshes/]);
  await expect(page.getByRole('img', { name: /^Scan of the card/ })).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page.goto('./#/training');
  await expect(page.getByText('Ada').first()).toBeVisible();
});

test('a cut backup is refused and changes nothing', async ({ page }) => {
  await openApp(page);
  await open(page, V1.subarray(0, 4000));
  await expect(dialog(page).getByRole('alert')).toHaveText(/damaged.*cut short.*Nothing was changed/);
  await expect(button(page, 'Restore')).toHaveCount(0);
});

test('two people share a drawer', async ({ page: ada, browser }) => {
  const bo = await (await browser.newContext()).newPage();
  await openBlankSheet(ada);
  await key(ada, '1');
  await openApp(bo);
  await open(bo, await backUp(ada));
  await restore(bo);
  await expectSheet(bo, 1);
  await key(ada, '1{Mod+Enter}3');
  await key(bo, '2{Mod+Enter}4');
  const bos = await backUp(bo);

  await open(ada, bos);
  const report = await restore(ada);
  expect(report).toContain('Added 1 sheet. Kept both versions of 1 sheet. Renumbered 1 sheet from the backup.');
  expect(report).toContain('It was sheet 2 in the backup');
  await expect(sheetRows(ada)).toHaveText([/^1\s*11/, /^2\s*3/, /^3\s*12/, /^4\s*4/]);
  await open(ada, bos);
  expect(await restore(ada)).toContain('Nothing was added.');

  await open(bo, await backUp(ada));
  expect(await restore(bo)).toContain('It is sheet 4 in the backup.');
  await expect(sheetRows(bo)).toHaveText([/^1\s*12/, /^2\s*4/, /^3\s*11/, /^5\s*3/]);
  // Keying goes on in the open sheet without a false conflict.
  await expectSheet(bo, 2);
  await key(bo, '5');
  await expectSaved(bo);
  await expect(sheetRows(bo)).toHaveText([/12/, /45/, /11/, /3/]);
  await bo.context().close();
});

test('the 25th sheet since a backup brings a reminder, which stays until one is made', async ({ page }) => {
  await openBlankSheet(page);
  const keyed = Array.from({ length: 24 }, (_, index) => `s${index}`);
  await page.evaluate((ledger) => localStorage.setItem('marc-worksheet.1.backup', ledger), JSON.stringify({ keyed }));
  await key(page, '6');
  await expect(page.getByRole('status', { name: 'Notices' })).toContainText('keying on 25 sheets is in no backup');
  await expect(dataCell(page, 1)).toBeFocused();
  await expectSaved(page);
  await page.reload();
  await button(page, 'Back up now').click();
  await downloaded(page, () => button(page, 'Download a backup').click());
  await expect(button(page, 'Back up now')).toHaveCount(0);
});

test('automatic backup follows keying, survives a failed write, and shows a lapsed permission', async ({ page }) => {
  // The system's file dialog and permission prompt cannot be driven, so a real file in the site's own folder stands in.
  await page.addInitScript(() => {
    const file = async () => (await navigator.storage.getDirectory()).getFileHandle('auto.mwbackup', { create: true });
    Object.assign(window, { showSaveFilePicker: file });
    Object.assign(FileSystemFileHandle.prototype, {
      queryPermission: async () => sessionStorage.permission ?? 'granted',
      requestPermission: async () => (sessionStorage.permission = 'granted'),
    });
    const { write } = FileSystemWritableFileStream.prototype;
    FileSystemWritableFileStream.prototype.write = async function (blob) {
      await write.call(this, sessionStorage.full ? blob.slice(0, 100) : blob);
      if (sessionStorage.full) throw new DOMException('No space.', 'QuotaExceededError');
    };
  });
  const written = () =>
    page.evaluate(async () => [...new Uint8Array(await (await (await showSaveFilePicker()).getFile()).arrayBuffer())]);
  const aMinuteAfter = async (keys: string) => {
    await key(page, keys);
    await expectSaved(page);
    await page.clock.fastForward('30:00');
  };
  await page.clock.install();
  await openBlankSheet(page);
  await command(page, 'Back up');
  await button(page, 'Choose a file…').click();
  await expect(dialog(page)).toContainText('Last backup:');
  await expectAccessible(page);
  await key(page, '{Escape}');
  const first = await written();
  expect(Buffer.from(first).toString('latin1')).toContain('contents.json');

  await page.evaluate(() => (sessionStorage.full = 'yes'));
  await aMinuteAfter('61-1');
  await expect(button(page, 'Backup failed')).toBeVisible();
  expect(await written()).toEqual(first);
  await page.evaluate(() => sessionStorage.clear());
  await aMinuteAfter('2');
  await expect(button(page, 'Backup failed')).toHaveCount(0);
  expect(await written()).not.toEqual(first);

  await page.evaluate(() => (sessionStorage.permission = 'prompt'));
  await page.reload();
  await button(page, 'Backup paused').click();
  await button(page, 'Allow again').click();
  await expect(dialog(page).getByRole('status').first()).toContainText('On.');
  await key(page, '{Escape}');
  await expect(button(page, 'Backup paused')).toHaveCount(0);
  await open(page, Buffer.from(await written()));
  expect(await restore(page)).toContain('Nothing was added. 2 sheets were here already.');
});

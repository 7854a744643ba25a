import { expect, test, type Page } from '@playwright/test';
import { command, expectAccessible, expectSheet, importFile, openApp, sheetRows } from './support/app';
import { key, keyedLines } from './support/sheet';

const DRAWER = [
  'MPS\tŽižka, Jan.\nTILX\tThe art of soup.\nSUT\tCookery--Bohemia.\nCRD\t64-8616',
  'MPS\tAdams, Ann.\nTILX\tCookery for two.\nSUT\tCookery.\nGNE\tFirst note.\nGNE\tSecond note.',
  'MPS\tDvořák, Łucja.\nTILX\tBread.\nSUT\tCookery--Poland.\nGNE\tThird note.',
].join('\n\n');

test.beforeEach(async ({ page }) => {
  await openApp(page);
  await importFile(page, 'drawer.txt', DRAWER);
  await expectSheet(page, 1);
});

const press = (page: Page, name: string | RegExp) => page.getByRole('dialog').getByRole('button', { name }).click();

test('the list is searched, filtered and sorted, and next sheet follows it', async ({ page }) => {
  const search = page.getByRole('searchbox');
  await key(page, '{Mod+f}DVORAK luc');
  await expect(sheetRows(page)).toHaveText([/Bread/]);
  await key(page, '\n');
  await expectSheet(page, 3);
  await key(page, ' Zebra{Mod+f}zebra');
  await expect(page.locator('[data-found=zebra]')).toHaveText('1 found');
  await search.fill('64-8616');
  await expect(sheetRows(page)).toHaveText([/soup/]);
  await search.fill('nonesuch');
  await expect(page.getByText('None found')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Show all' }).click();

  await page.getByLabel('Sort').selectOption('title');
  await expect(sheetRows(page)).toHaveText([/soup/, /Bread/, /two/]);
  await page.getByLabel('Sort').selectOption('heading');
  await page.getByLabel('Has errors').check();
  await expect(sheetRows(page)).toHaveText([/Adams/, /Dvořák/]);
  await key(page, '{Alt+PageUp}');
  await expectSheet(page, 2);
  await key(page, '{Mod+Enter}');
  await expectSheet(page, 3);
  await key(page, '{Mod+Enter}');
  await expect(page.getByText('No more sheets are listed.')).toBeVisible();
});

test('a replace is previewed, and its undo spares a sheet edited since', async ({ page }) => {
  await key(page, '{Mod+h}');
  await page.getByLabel('Find', { exact: true }).fill('cookery');
  await key(page, '\t$5 meals\t65\n');
  await expect(page.getByRole('alert')).toContainText('“65” is not a tag');
  await key(page, '{End}0\n');
  await expect(page.getByText('3 lines on 3 sheets will change.')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Changes' })).toContainText(/Cookery--Bohemia.*\$5 meals--Bohemia/);
  await expectAccessible(page);
  await press(page, 'Replace all');
  await expect.poll(() => keyedLines(page)).toContain('SUT\t\\$5 meals--Bohemia.');
  await expectSheet(page, 1);
  await key(page, 'x{Alt+PageDown}');
  await expectSheet(page, 2);
  await page.reload();
  await expectSheet(page, 2);
  await command(page, 'Take back the last');
  await press(page, 'Undo');
  await expect(page.getByText('Put back 2 sheets. Edited since, and left alone: sheet 1.')).toBeVisible();
  await expect.poll(() => keyedLines(page)).toContain('SUT\tCookery.');
});

test('the text before a replace is an earlier version, though a second replace has taken the undo', async ({
  page,
}) => {
  for (const [find, by] of [
    ['soup', 'stew'],
    ['Bread', 'Buns'],
  ] as const) {
    await key(page, '{Mod+h}');
    await page.getByLabel('Find', { exact: true }).fill(find);
    await page.getByLabel('Replace with').fill(by);
    await key(page, '\n');
    await press(page, 'Replace all');
    await expect(sheetRows(page).filter({ hasText: by })).toHaveCount(1);
  }
  await command(page, 'Earlier versions');
  await press(page, 'Restore this version');
  await expect(sheetRows(page)).toHaveText([/soup/, /two/, /Buns/]);
});

test('problems are listed by rule, fixed together and unfixed together', async ({ page }) => {
  await page.getByRole('button', { name: 'Check all' }).click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Unknown mnemonic' })).toContainText(
    '3 errors on 2 sheets',
  );
  await expectAccessible(page);
  await press(page, 'Show sheets: Unknown mnemonic');
  await expect(sheetRows(page)).toHaveText([/2 errors/, /1 error/]);
  await page.getByRole('button', { name: 'Check all' }).click();
  await press(page, 'Fix all: Unknown mnemonic');
  await press(page, 'Fix 2 sheets');
  await expect(sheetRows(page)).toHaveText([/clean/, /clean/, /clean/]);
  await page.getByRole('button', { name: 'Undo', exact: true }).click();
  await press(page, 'Undo');
  await expect(sheetRows(page)).toHaveText([/clean/, /2 errors/, /1 error/]);
});

test('the trash is emptied only when that is confirmed', async ({ page }) => {
  await command(page, 'Delete sheet to the trash');
  await expectSheet(page, 2);
  await command(page, 'Empty the trash');
  await press(page, 'Cancel');
  await command(page, 'Empty the trash');
  await expect(page.getByRole('dialog')).toContainText('This deletes 1 sheet.');
  await press(page, 'Delete for good');
  await page.getByRole('button', { name: 'Trash' }).click();
  await expect(page.getByRole('dialog')).toContainText('The trash is empty.');
  await page.reload();
  await expect(sheetRows(page)).toHaveCount(2);
});

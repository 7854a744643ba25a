import { expect, test, type Page } from '@playwright/test';
import { command, expectAccessible, expectSheet, importFile, openApp, sheetPanel, sheetRows } from './support/app';
import { dataCell, key, keyedLines } from './support/sheet';

const WALDEN = 'MPS\tThoreau, Henry David,#1817-1862.\nTIL\tWalden.\nIMP\tBoston,#Ticknor,#1854.\nCRD\t64-8616';
const BEOWULF = 'TIL\tBeowulf.\nSBN\t0306406152';
const DRAWER = [WALDEN, BEOWULF, `${WALDEN.replace('Ticknor', 'Tickner')}\nGEN\tWorn.`, `${BEOWULF}\nGEN\tCopy 2.`];

const dialog = (page: Page) => page.getByRole('dialog');
const warning = (page: Page) => sheetPanel(page).locator('p', { hasText: 'Keyed already?' });

test.beforeEach(async ({ page }) => {
  await openApp(page);
  await importFile(page, 'drawer.txt', DRAWER.join('\n\n'));
  await expect(sheetRows(page)).toHaveCount(4);
});

test('duplicates are listed side by side, trashed and restored', async ({ page }) => {
  await expect(warning(page)).toContainText('Sheet 3 has the same card number.');
  await command(page, 'Find duplicates');
  await expect(dialog(page).getByRole('status')).toHaveText('2 pairs may be the same card.');
  await expect(dialog(page).locator('mark')).toHaveText(['Ticknor', 'Tickner', /Worn/]);
  await expectAccessible(page);
  await key(page, '{ArrowDown}');
  await expect(dialog(page).locator('caption')).toHaveText('Same ISBN. They differ in 1 field.');
  await dialog(page).getByRole('button', { name: 'Trash sheet 4' }).click();
  await expect(dialog(page).getByRole('status')).toHaveText('1 pair may be the same card.');
  await dialog(page).getByRole('button', { name: 'Trash sheet 1' }).click();
  await expect(dialog(page).getByRole('status')).toContainText('No two sheets');
  await key(page, '{Escape}');
  await expectSheet(page, 2);
  await expect(sheetRows(page)).toHaveCount(2);

  await command(page, 'Duplicate sheet');
  await sheetPanel(page).getByRole('button', { name: 'Compare' }).click();
  await dialog(page).getByRole('button', { name: 'Trash sheet 5' }).click();
  await dialog(page).getByRole('button', { name: 'Restore' }).click();
  await dialog(page).getByRole('button', { name: 'Open sheet 5' }).click();
  await expectSheet(page, 5);
  await expect(sheetRows(page)).toHaveCount(3);
});

test('a field in Hebrew runs from right to left, in spite of its Latin codes', async ({ page }) => {
  await importFile(
    page,
    'hebrew.txt',
    ['b', 'c'].map((code) => `245 00\tשלום עולם : ‡${code} ספר ראשון.\nCRD\t70-1`).join('\n\n'),
  );
  await expect(sheetRows(page)).toHaveCount(2);
  await command(page, 'Find duplicates');
  const titles = dialog(page).getByRole('cell', { name: 'שלום' });
  for (const side of [0, 1]) await expect(titles.nth(side)).toHaveCSS('direction', 'rtl');
  await expect(dialog(page).locator('mark')).toHaveText(['‡b', '‡c']);
  await expect(dialog(page).getByRole('cell', { name: '70000001' }).first()).toHaveCSS('direction', 'ltr');
});

test('a card of another batch is noticed while keying, or on leaving its sheet', async ({ page }) => {
  await command(page, 'New batch');
  await key(page, 'Second\n');
  await expect(sheetRows(page)).toHaveCount(1);
  await expectSheet(page, 1);
  await dataCell(page, 2).click();
  await key(page, 'Thoreau, Henry D.');
  await dataCell(page, 4).click();
  await key(page, 'Walden');
  await expect(warning(page)).toContainText(/Sheet 1 of “drawer.*” has the same search code\. Others match too\./);
  await expectAccessible(page);
  await dataCell(page, 1).click();
  await key(page, '65-1');
  await expect(warning(page)).toBeHidden();
  await key(page, '{Mod+Enter}');
  await expectSheet(page, 2);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await key(page, '65-1{Mod+Enter}');
  await expect(page.getByText('Sheet 2 has the same card number as sheet 1.')).toBeVisible();
  await page.clock.resume();

  await expectSheet(page, 3);
  await key(page, '64-8616');
  await command(page, 'Find duplicates');
  await expect(dialog(page).getByRole('status')).toHaveText('1 pair may be the same card.');
  await dialog(page).getByRole('checkbox', { name: 'Look in the other batches too' }).check();
  await expect(dialog(page).getByRole('option').last()).toContainText('Sheet 1 of “drawer” and sheet 3');
});

test('search codes are searched for and filled', async ({ page }) => {
  await command(page, 'Fill this sheet’s search code');
  await expect.poll(() => keyedLines(page)).toContain('SCO\tthorhdwlden_b854');
  const search = page.getByRole('searchbox', { name: 'Search the batch' });
  await search.fill('sco:______bw');
  await expect(sheetRows(page)).toHaveText([/Beowulf/, /Beowulf/]);
  await search.fill('THORH/WLDEN/B');
  await expect(sheetRows(page)).toHaveText([/Walden/, /Walden/]);

  await command(page, 'Fill the batch’s search codes');
  await expect(dialog(page).locator('ins').first()).toContainText('______bwulf');
  await expect(dialog(page).locator('ins').first()).not.toHaveCSS('text-underline-offset', 'auto');
  await dialog(page).getByRole('button', { name: 'Fill 3 sheets' }).click();
  await expect(page.getByText('Changed 3 sheets.')).toBeVisible();
  await sheetRows(page).last().click();
  await expect.poll(() => keyedLines(page)).toContain('SCO\tthorhdwlden_b854');
  await expect(page.getByRole('heading', { name: /^Sheet 3/ })).toBeVisible();
});

import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import {
  card,
  command,
  expectAccessible,
  expectSaved,
  expectSheet,
  importFile,
  openApp,
  openBlankSheet,
  sheetPanel,
  sheetRows,
} from './support/app';
import { dataCell, key, keyedLines } from './support/sheet';
import { storedRows, storeRows } from './support/stored';

const notices = (page: Page) => page.getByRole('status', { name: 'Notices' });
const fixture = (name: string) => JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8'));

async function openStoredBatch(page: Page) {
  await openApp(page);
  await storeRows(page, fixture('storage.v1.json'));
  await page.reload();
  await expectSheet(page, 1);
  await command(page, 'Switch batch');
  await page.getByRole('option', { name: /^Drawer 13/ }).click();
  await expect(dataCell(page, 1)).toHaveText('Reed, Tom.');
}

test('two tabs that type on one sheet unawares keep both texts, and each is told', async ({ page, context }) => {
  await openBlankSheet(page);
  const other = await context.newPage();
  await openApp(other);
  await key(page, '68-1119{Backspace}');
  await expectSaved(page);
  await expect(sheetRows(other)).toHaveText([/68-111/]);
  const latest = async () =>
    Math.max(...(await storedRows<{ revision: number }>(page, 'sheets')).map((row) => row.revision));
  const before = await latest();
  await key(other, '68-222');
  await expect(notices(other)).toContainText('Both versions are kept: the other is sheet 2');
  await expect(sheetRows(other)).toHaveText([/68-222/, /68-111/]);
  // The second tab has keyed less, and a merge must still take it for the later.
  expect(await latest()).toBeGreaterThan(before);

  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await expect(notices(page)).toContainText('Sheet 1 was changed in another tab');
  await expect(dataCell(page, 1)).toHaveText('68-222');
  await expect(sheetRows(page)).toHaveText([/68-222/, /68-111/]);
});

for (const what of ['sheet', 'batch'])
  test(`keying on a ${what} that another tab has deleted brings it out of the trash`, async ({ page, context }) => {
    await openBlankSheet(page);
    await key(page, '68-1');
    await expect(sheetRows(page)).toHaveText([/68-1/]);
    const other = await context.newPage();
    await openApp(other);
    await command(other, `Delete ${what} to the trash`);
    await expect(notices(other)).toContainText('is in the trash');
    await key(page, '2345');
    await expect(notices(page)).toContainText('Your keying has brought it out of the trash');
    await expectSaved(page);
    await command(other, 'Empty the trash');
    await expect(other.getByRole('dialog')).toContainText('The trash is empty already');
    await expect(sheetRows(page).first()).toContainText('68-12345');
  });

test('a tab whose sheet was deleted in another says why it shows a different one', async ({ page, context }) => {
  await openBlankSheet(page);
  await key(page, '68-1');
  await expect(sheetRows(page)).toHaveText([/68-1/]);
  const other = await context.newPage();
  await openApp(other);
  await command(other, 'Delete sheet to the trash');
  await expectSheet(other, 2);
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await expect(notices(page)).toContainText('Sheet 1 was deleted in another tab');
  await expectSheet(page, 2);
});

test('an earlier version is compared and restored by keyboard after a reload, and so is the text it replaced', async ({
  page,
}) => {
  await openApp(page);
  await importFile(page, 'Drawer.txt', 'MPS\tMarsh, Ada.\nTIL\tTide tables of the bay.\n');
  await command(page, 'Earlier versions');
  await expect(page.getByRole('dialog')).toContainText('This sheet has none');
  await key(page, '{Escape}');
  await dataCell(page, 2).click();
  await key(page, '{End} 1968');
  await expect(sheetRows(page)).toHaveText([/1968/]);
  await key(page, '{Mod+A}Oops');
  await expect(sheetRows(page)).toHaveText([/Oops/]);
  await page.reload();
  await expectSheet(page, 1);

  await command(page, 'Earlier versions');
  await expect(page.getByRole('dialog').getByRole('radio').first()).toBeFocused();
  const differing = page.getByRole('row', { name: /differs/ }).getByRole('cell');
  await expect(differing).toHaveText(['Tide tables of the bay. 1968', 'Oops']);
  await expectAccessible(page);
  await key(page, '{ArrowDown}');
  await expect(differing).toHaveText(['Tide tables of the bay.', 'Oops']);
  await key(page, '{Enter}');
  await expect(sheetRows(page)).toHaveText([/Tide tables of the bay\. Marsh/]);
  await expectSheet(page, 1);

  await command(page, 'Earlier versions');
  await expect(differing).toHaveText(['Oops', 'Tide tables of the bay.']);
  await key(page, '{Escape}{Mod+Z}');
  await expect(dataCell(page, 2)).toHaveText('Oops');
});

test('doubts, scans, versions and templates of version 1 open', async ({ page }) => {
  await openStoredBatch(page);
  await expect(sheetPanel(page)).toContainText('It may be a series');
  await expect(page.getByRole('img', { name: /card-0001/ })).toBeVisible();
  await command(page, 'Earlier versions');
  await page.getByRole('button', { name: 'Restore this version' }).click();
  await expect.poll(() => keyedLines(page)).toEqual(['MPS\tReed, Thomas.']);
  await expect(page.getByRole('img', { name: /card-0001/ })).toBeVisible();

  await command(page, 'Template for this batch');
  await expect(page.getByRole('dialog')).toBeVisible();
  await storeRows(page, fixture('templates.v1.json'), 'marc-worksheet-templates');
  await page.reload();
  await expectSheet(page, 1);
  await command(page, 'Template for this batch');
  await expect(page.getByRole('dialog')).toContainText('Harbor pamphlets');
});

test('a fault in drawing the card leaves the sheet editable, and the card can be tried again', async ({ page }) => {
  await openBlankSheet(page);
  const mend = await page.evaluateHandle(() => {
    const { setAttribute } = Element.prototype;
    Element.prototype.setAttribute = function (name, value) {
      if (value === 'Catalog card') throw new Error('A fault put in by the test');
      setAttribute.call(this, name, value);
    };
    return () => (Element.prototype.setAttribute = setAttribute);
  });
  // Leaving the screen and coming back draws it afresh.
  await page.getByRole('link', { name: 'Print' }).click();
  await expect(page.locator('[data-panel=card]')).toHaveCount(0);
  await page.getByRole('link', { name: 'Worksheet' }).click();
  await expect(page.getByRole('alert')).toContainText('The card could not be shown');
  await dataCell(page, 2).click();
  await key(page, 'Marsh, Ada.');
  await expect(sheetRows(page)).toHaveText([/Marsh, Ada/]);
  await mend.evaluate((run) => void run());
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(card(page)).toContainText('Marsh, Ada.');
});

test('when no further script will load, a sheet with a scan and doubts is still keyed and saved', async ({ page }) => {
  await openStoredBatch(page);
  const html = await (await page.request.get('./')).text();
  await page.route(/\.js$/, (route) =>
    html.includes(route.request().url().split('/').at(-1) ?? '') ? route.continue() : route.abort(),
  );
  await page.reload();
  await expectSheet(page, 1);
  await expect(sheetPanel(page)).toContainText('It may be a series');
  await key(page, '{Alt+2}{Mod+K} Jr.');
  await expect(page.getByRole('tabpanel')).toContainText('did not load');
  await expect(notices(page)).toContainText('“Find a command” did not work');
  await expect(sheetRows(page)).toHaveText([/Reed, Tom\. Jr\./]);
  await expectSaved(page);

  await page.unrouteAll();
  await page.getByRole('tabpanel').getByRole('button', { name: 'Reload' }).click();
  await expect(page.getByRole('img', { name: /card-0001/ })).toBeVisible();
  await expect(dataCell(page, 1)).toHaveText('Reed, Tom. Jr.');
});

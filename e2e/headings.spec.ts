import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import {
  chooseFiles,
  command,
  downloaded,
  expectAccessible,
  expectSheet,
  importFile,
  openApp,
  sheetPanel,
  sheetRows,
} from './support/app';
import { dataCell, key, keyedLines, openNewSheet } from './support/sheet';

const TABLE = 'Cancelled,Replacement\nArthritics,Arthritis—Patients (May Subd Geog)\nArt, Yoruba,Yoruba art\n';

function loadTable(page: Page) {
  return chooseFiles(page, () => page.keyboard.press('Enter'), {
    name: 'revised.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(TABLE),
  });
}

test('a loaded list completes, warns and mends, until it is removed', async ({ page }) => {
  await openNewSheet(page);
  await command(page, 'Heading lists');
  const dialog = page.getByRole('dialog', { name: 'Heading lists' });
  await expect(dialog).toContainText('No lists yet');
  await loadTable(page);
  await expect(dialog).toContainText('1 heading in use · 1 see-from or cancelled form');
  await expect(dialog).toContainText('Line 3: left out');
  await expectAccessible(page);
  const { bytes } = await downloaded(page, () => dialog.getByRole('button', { name: 'Save as 1968' }).click());
  expect(bytes.toString()).toContain('arthritis--patients\x1d');
  await key(page, '{Escape}');

  await dataCell(page, 1).click();
  await key(page, '{Shift+Tab}SUT\tArthr');
  await expect(page.getByRole('option', { name: 'Arthritis--Patients.' })).toBeVisible();
  await key(page, 'itics--Biography.');
  const warning = sheetPanel(page).getByText('“Arthritics” is cancelled in revised.csv');
  await expect(warning).toBeVisible();
  await key(page, '{Mod+.}');
  await expect(warning).toBeHidden();
  expect(await keyedLines(page)).toEqual(['SUT\tArthritis--Patients--Biography.']);
  await key(page, '{Mod+z}');
  await expect(warning).toBeVisible();

  await command(page, 'Heading lists');
  await dialog.getByRole('button', { name: 'Remove revised.csv' }).click();
  await expect(dialog).toContainText('No lists yet');
  await key(page, '{Escape}');
  await expect(warning).toBeHidden();
});

test('the batch’s summary has the lists’ warnings, and leads to their fix', async ({ page }) => {
  await openApp(page);
  await importFile(page, 'Drawer.txt', 'TIL\tOne.\nLAN\tENG\n\nTIL\tTwo.\nSUT\tArthritics.\nLAN\tENG');
  const summary = page.getByRole('dialog', { name: 'Problems in the batch' });
  await command(page, 'Problems in the batch');
  await expect(summary).toContainText('0 errors and 0 warnings.');
  await key(page, '{Escape}');

  await command(page, 'Heading lists');
  await expect(page.getByText('No lists yet')).toBeVisible();
  await loadTable(page);
  await expect(page.getByText('Loaded revised.csv.')).toBeVisible();
  await page.getByRole('button', { name: 'Check this batch' }).click();
  await expect(summary).toContainText(/Cancelled heading 1 warning on 1 sheet.*Sheet 2: “Arthritics” is cancelled/);
  await expectAccessible(page);
  await summary.getByRole('button', { name: 'Show sheets: Cancelled heading' }).click();
  await expectSheet(page, 2);
  await expect(sheetRows(page)).toHaveCount(1);
  await expect(sheetPanel(page)).toContainText('“Arthritics” is cancelled');
  await key(page, '{F8}{Mod+.}');
  expect(await keyedLines(page)).toContain('SUT\tArthritis--Patients.');
  await command(page, 'Problems in the batch');
  await expect(summary).toContainText('0 errors and 0 warnings.');
});

test('a damaged list is named in the summary, and the other rules are still checked', async ({ page }) => {
  await openNewSheet(page);
  await key(page, '64-8616');
  await command(page, 'Heading lists');
  await expect(page.getByText('No lists yet')).toBeVisible();
  await loadTable(page);
  await expect(page.getByText('Loaded revised.csv.')).toBeVisible();
  await page.evaluate(async () => {
    const opening = indexedDB.open('marc-worksheet-headings');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const writing = opening.result.transaction('parts', 'readwrite');
    const first = writing.objectStore('parts').openCursor();
    first.onsuccess = () => first.result!.update({ ...first.result!.value, entries: 7 });
    await new Promise((resolve) => (writing.oncomplete = resolve));
  });
  await page.getByRole('button', { name: 'Check this batch' }).click();
  await expect(page.getByRole('dialog')).toContainText(
    '1 error and 1 warning. Headings were not checked. The heading list revised.csv is damaged.',
  );
});

test('version 1 of the stored lists opens', async ({ page }) => {
  await openNewSheet(page);
  await page.evaluate(
    async (tables: Record<string, object[]>) => {
      // Dexie's version 1 is IndexedDB's version 10.
      const opening = indexedDB.open('marc-worksheet-headings', 10);
      opening.onupgradeneeded = () => {
        for (const [name, rows] of Object.entries(tables)) {
          const store = opening.result.createObjectStore(name, { keyPath: 'id' });
          if (name === 'parts') store.createIndex('listId', 'listId');
          for (const row of rows) store.put(row);
        }
      };
      await new Promise((resolve) => (opening.onsuccess = resolve));
    },
    JSON.parse(readFileSync(new URL('fixtures/headings.v1.json', import.meta.url), 'utf8')),
  );
  await page.reload();
  await dataCell(page, 1).click();
  await key(page, '{Shift+Tab}SUT\tSea-ears.\n');
  await expect(page.getByText('is a see-from form in subjects.mrc. Use “Abalones”.').first()).toBeVisible();
});

import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { chooseFiles, command, downloaded, expectAccessible, sheetPanel } from './support/app';
import { dataCell, key, keyedLines, openNewSheet } from './support/sheet';

const TABLE = 'Cancelled,Replacement\nArthritics,Arthritis—Patients (May Subd Geog)\nArt, Yoruba,Yoruba art\n';

test('a loaded list completes, warns and mends, until it is removed', async ({ page }) => {
  await openNewSheet(page);
  await command(page, 'Heading lists');
  const dialog = page.getByRole('dialog', { name: 'Heading lists' });
  await expect(dialog).toContainText('No lists yet');
  await chooseFiles(page, () => page.keyboard.press('Enter'), {
    name: 'revised.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(TABLE),
  });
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
  await dialog.getByRole('button', { name: 'Check this batch' }).click();
  await expect(dialog.getByRole('list', { name: 'Sheets to change' })).toContainText('“Arthritics” is cancelled');
  await dialog.getByRole('button', { name: 'Remove revised.csv' }).click();
  await expect(dialog).toContainText('No lists yet');
  await key(page, '{Escape}');
  await expect(warning).toBeHidden();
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

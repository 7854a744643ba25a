import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { fixturePath } from '../src/testing/shared';
import { card, downloaded, expectAccessible, expectSheet, importFile, openApp, sheetRows } from './support/app';
import { key } from './support/sheet';

test('sub-records are stored, shown by level and written back whole; MARC I becomes sheets', async ({ page }) => {
  const file = readFileSync(fixturePath('sub-records.1968.mrc'));
  await openApp(page);
  await importFile(page, 'Tides.mrc', file);
  await expect(card(page)).toContainText('Tides of the White Sea.');
  await page.reload();
  await expectSheet(page, 1);
  await page.getByRole('tab', { name: 'Record' }).click();
  const levels = page.getByRole('table', { name: 'MARC II record' }).getByRole('rowgroup');
  await expect(levels).toHaveCount(7);
  await expect(levels.nth(4)).toContainText(/4\. Original of the translation: analytic.*Prilivy/);
  await expectAccessible(page);

  await key(page, '{Mod+e}');
  const dialog = page.getByRole('dialog', { name: 'Export' });
  await dialog.getByText('Historical formats').press('Enter');
  const report = dialog.getByRole('radio', { name: 'The 1968 Report' });
  await report.check();
  const { bytes } = await downloaded(page, () => report.press('Enter'));
  expect(bytes.toString()).toBe(file.toString());

  await page.reload();
  await importFile(page, 'Pilot', readFileSync(fixturePath('pilot.ebcdic.marc1')));
  await expect(sheetRows(page)).toHaveCount(3);
  await expect(card(page)).toContainText('Harbours and rivers');
});

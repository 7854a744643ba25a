import { expect, test, type Page } from '@playwright/test';
import { expectAccessible, importFile, openApp } from './support/app';
import { row } from './support/sheet';

const box = (page: Page, id: string) => page.locator(`[data-box="${id}"]`);

test('a MARC 21 sheet takes mnemonics, and its fixed fields are boxes by type of material', async ({ page }) => {
  await openApp(page);
  await importFile(page, 'drawer.txt', 'MEP\tDoe, Jane.\nTILX\tThe river.\nSET\tRivers, $ 2\nFFD\trules=marc21\n');
  await expect(row(page, 2)).toContainText('245 14');
  await expect(row(page, 3)).toContainText('490 1_');

  await expect(box(page, 'LDR/17')).toHaveCount(0);
  await page.getByRole('button', { name: /More codes/ }).press('Enter');
  await box(page, 'LDR/17').focus();
  await page.keyboard.type('minimal\n');
  await expect(box(page, 'LDR/17')).toHaveValue('7');

  await box(page, '007/00').fill('h');
  await box(page, '007/01').fill('e');
  await box(page, 'type').fill('e');
  await expect(box(page, '15')).toHaveCount(0);
  await page.getByRole('combobox', { name: /008\/25/ }).fill('a');
  await page.keyboard.press('Tab');
  await expectAccessible(page);

  await page.getByRole('tab', { name: 'Record' }).click();
  await expect(page.getByRole('tabpanel')).toContainText(/nem.a22\d{5}7/);
  await expect(page.getByRole('tabpanel')).toContainText('he');
  await expect(page.getByRole('tabpanel')).toContainText('830');
});

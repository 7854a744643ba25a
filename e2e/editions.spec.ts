import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { fixturePath } from '../src/testing/shared';
import { card, downloaded, expectAccessible, importFile, openApp } from './support/app';
import { key } from './support/sheet';

test('a sheet goes out on a tape of the 1968 Report, and comes back', async ({ page }) => {
  await openApp(page);
  await importFile(page, 'Grace.txt', readFileSync(fixturePath('grace.txt')));
  await key(page, '{Mod+e}');
  const dialog = page.getByRole('dialog', { name: 'Export' });
  const report = dialog.getByRole('radio', { name: 'The 1968 Report' });
  await expect(report).toBeHidden();
  await dialog.getByText('Historical formats').press('Enter');
  await report.check();
  await dialog.getByRole('radio', { name: /^Blocked/ }).check();

  await dialog.getByRole('radio', { name: 'MARCXML' }).check();
  await expect(dialog.getByRole('alert')).toHaveText(/only as a MARC file/);
  await dialog.getByRole('radio', { name: 'in UTF-8' }).check();
  const order = dialog.getByLabel('Local order of fields');
  await order.fill('title');
  await order.press('Enter');
  await expect(dialog.getByRole('alert')).toHaveText(/“title” is not a tag/);
  await expectAccessible(page);

  await order.fill('6XX');
  await expect(order).toBeFocused();

  const { bytes } = await downloaded(page, () => order.press('Enter'));
  expect(bytes.toString()).toMatch(/^204800491N AM.*ENG. {2}Literature/s);
  await importFile(page, 'Grace.tape', bytes);
  await expect(card(page)).toContainText('Response to literature');
  await key(page, '{Mod+e}');
  await expect(dialog.locator('summary')).toHaveText('Historical formats');
});

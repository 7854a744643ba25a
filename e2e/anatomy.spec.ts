import { expect, test, type Page } from '@playwright/test';
import { fileOf, note, recordOf } from '../src/io/iso2709/testRecords';
import { chooseFiles, command, expectAccessible, expectSheet, openApp } from './support/app';

const pane = (page: Page, name: string) => page.getByRole('listbox', { name, exact: true });
const explanation = (page: Page) => page.getByRole('region', { name: 'Explanation' });

test('the open sheet’s leader, entries and fields light each other up', async ({ page }) => {
  await openApp(page);
  await command(page, 'Record anatomy');
  await expect(pane(page, 'Leader')).toBeFocused();
  await expect(explanation(page)).toContainText('Record length');

  await page.keyboard.press('ArrowDown');
  await expect(pane(page, 'Data').locator('[data-lit]')).toHaveAccessibleName(/^Field 001/);
  await page.keyboard.press('Enter');
  await expect(pane(page, 'Data')).toBeFocused();
  await expect(explanation(page)).toContainText('Field 001');

  await page.getByRole('option', { name: /^Field 245/ }).hover({ position: { x: 150, y: 10 } });
  await page.getByRole('option', { name: /^Field 245/ }).hover({ position: { x: 160, y: 10 } });
  await expect(pane(page, 'Directory').locator('[data-lit]')).toHaveAccessibleName(/^Directory entry 245/);
  await expect(pane(page, 'Leader').locator('[data-lit]')).toHaveText(/^\d{5}$/);
  await expectAccessible(page);

  await page.getByLabel('Written as').selectOption('marc2-1968');
  await expect(page.getByRole('option', { name: /^Field 261/ })).toBeVisible();
  await page.keyboard.press('Escape');
  await expectSheet(page, 1);
});

test('a damaged file’s fault is found, and a dropped file is not imported', async ({ page }) => {
  const buffer = fileOf(recordOf(note('Tea')), recordOf(note('<b>Café</b>')), recordOf(note('Milk')));
  buffer.write('0009', 46 + 27);
  await page.goto('./#/anatomy');
  await chooseFiles(page, () => page.getByRole('button', { name: 'Look into a file' }).click(), {
    name: 'three.mrc',
    mimeType: 'application/octet-stream',
    buffer,
  });
  await page.getByRole('button', { name: 'Next faulty record' }).click();
  await expect(explanation(page)).toContainText('the field has 17 bytes');
  await expect(explanation(page)).toContainText('73–76 of the file');
  await expect(pane(page, 'Data')).toContainText('<b>Café</b>');
  await page.getByLabel('Show hex').check();
  await expectAccessible(page);
  await page.keyboard.press('Alt+PageDown');
  await expect(page.getByRole('option', { name: /Milk/ })).toBeVisible();

  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['TIL\tWalden.'], 'walden.txt'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  });
  await expect(page.getByRole('alert')).toContainText('no leader, directory or terminator');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { fileOf, note, recordOf } from '../src/io/iso2709/testRecords';
import { chooseFiles, command, expectAccessible, expectSheet, openApp } from './support/app';

const pane = (page: Page, name: string) => page.getByRole('listbox', { name, exact: true });
const explanation = (page: Page) => page.getByRole('region', { name: 'Explanation' });

async function lookInto(page: Page, name: string, buffer: Buffer): Promise<void> {
  await page.goto('./#/anatomy');
  const file = { name, mimeType: 'application/octet-stream', buffer };
  await chooseFiles(page, () => page.getByRole('button', { name: 'Look into a file' }).click(), file);
}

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
  await lookInto(page, 'three.mrc', buffer);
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
  await expect(pane(page, 'Data')).toContainText('Walden.');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('MARC I is shown in its own bytes, with a wrong length placed', async ({ page }) => {
  const tape = readFileSync('e2e/fixtures/pilot.marc1', 'latin1').replace('01790 PZ8', '01990 PZ8');
  await lookInto(page, 'pilot.marc1', Buffer.from(tape, 'latin1'));
  await pane(page, 'Tape words').focus();
  for (let row = 0; row < 3; row++) await page.keyboard.press('ArrowDown');
  await expect(explanation(page)).toContainText('Personal author');
  await expect(pane(page, 'Variable fields').locator('[data-lit]')).toHaveAccessibleName(/^Field 10: 05810 Churchill/);
  await page.keyboard.press('Enter');
  await expect(pane(page, 'Variable fields')).toBeFocused();
  await expectAccessible(page);

  await page.keyboard.press('Alt+Shift+PageDown');
  await expect(explanation(page)).toContainText('Field 90’s length says 19, but it has 17 characters.');
  await expect(explanation(page)).toContainText('621–623 of the file');
  await page.getByLabel('Show hex').check();
});

test('a text file is shown as it would be written, with the reader’s reports', async ({ page }) => {
  const record = (body: string) => `<record><leader>00000nam a2200000   4500</leader>${body}</record>\n`;
  const title = '<datafield tag="245" ind1="00" ind2="0"><subfield code="a">Walden.</subfield></datafield>';
  await lookInto(page, 'two.xml', Buffer.from(`<collection>\n${record(title)}${record('<datafield')}</collection>`));
  const reports = page.getByRole('list', { name: 'Reports' });
  await expect(page.getByText('shown as it would be written in a MARC file')).toBeVisible();
  await expect(page.getByRole('option', { name: /^Field 245.*Walden/ })).toBeVisible();
  await expect(reports).toContainText('Warning');
  await expectAccessible(page);

  await page.getByLabel('Written as').selectOption('marc2-1968');
  await expect(page.getByRole('option', { name: /^Field 240.*Walden/ })).toBeVisible();
  await pane(page, 'Data').focus();
  await page.keyboard.press('Alt+PageDown');
  await expect(reports).toContainText('The record at line 3 cannot be read.');
  await expect(page.getByRole('listbox')).toHaveCount(0);
  await page.keyboard.press('Escape');
  await expectSheet(page, 1);
});

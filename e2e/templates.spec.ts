import { expect, test, type Page } from '@playwright/test';
import {
  command,
  expectAccessible,
  expectSheet,
  exportBatch,
  importFile,
  openApp,
  openBlankSheet,
} from './support/app';
import { dataCell, key, keyedLines } from './support/sheet';

const heading = (page: Page) => page.getByRole('heading', { name: /^Sheet \d/ });

test('new sheets start from the template and constant lines, and count as blank until keyed', async ({ page }) => {
  await openApp(page);
  await importFile(page, 'Theses.txt', 'TIL\tFirst.\nIMP\tOxford, # Bogmore College,\n\nTIL\tSecond.\n040\tXyZ\n');
  await command(page, 'Save as a template');
  await page.getByRole('textbox', { name: 'Name' }).fill('Thesis');
  await page.getByRole('checkbox', { name: 'Start this batch' }).check();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page.getByText('Saved the template')).toBeVisible();

  await command(page, 'Constant lines');
  await page.getByRole('textbox', { name: 'Data 1' }).fill('BgM $c BgM');
  await page.getByRole('textbox', { name: 'Data 2' }).fill('BgM $b Stacks');
  await page.getByRole('checkbox', { name: 'already keyed' }).check();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('list', { name: 'Changes' })).toContainText(/First.*Gets 040.*Second.*Keeps its own 040/);
  await page.getByRole('button', { name: 'Add to 2 sheets' }).click();
  const given = ['IMP\tOxford, # Bogmore College,', '040\tBgM $c BgM', '852\tBgM $b Stacks'];
  await expect.poll(() => keyedLines(page)).toEqual(['TIL\tFirst.', ...given]);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => keyedLines(page)).toEqual(['TIL\tFirst.', given[0]]);

  await page.reload();
  await expectSheet(page, 1);
  await key(page, '{Mod+Enter}{Mod+Enter}{Mod+Enter}Third.{Mod+Enter}');
  await expectSheet(page, 4);
  expect(await keyedLines(page)).toEqual(given);
  await command(page, 'New sheet from a template');
  await page.getByRole('button', { name: 'Use Thesis' }).click();
  await expectSheet(page, 4);
  const records = (await exportBatch(page)).bytes.toString().split('\x1d').slice(0, -1);
  expect(records).toHaveLength(3);
  expect(records[2]).toMatch(/Third\.[^]*Bogmore College[^]*Stacks/);
});

test('a batch is keyed under the rules chosen for it, and a sheet can be switched', async ({ page }) => {
  await openApp(page);
  await command(page, 'New batch');
  await page.getByRole('radio', { name: /^MARC 21/ }).check();
  await page.keyboard.press('Enter');
  await expect(heading(page)).toContainText('MARC 21');
  await key(page, '68-12345');
  await command(page, 'Switch this sheet');
  await page.keyboard.press('Enter');
  await expect(heading(page)).toContainText('MARC II');
  expect(await keyedLines(page)).toEqual(['CRD\t68-12345']);

  await importFile(page, 'Two.mrc', (await exportBatch(page)).bytes);
  await command(page, 'Switch this sheet');
  await page.keyboard.press('Enter');
  await expect(heading(page)).toContainText('MARC 21');
  expect(await keyedLines(page)).toContainEqual(expect.stringMatching(/^010.*68012345/));
  await key(page, '{Mod+z}');
  await expect(heading(page)).toContainText('MARC II');
});

test('a name keyed before is offered, and is taken only when asked for', async ({ page }) => {
  await openBlankSheet(page);
  const name = 'Dvořák, Antonín, $ 1841-1904.';
  await key(page, `\n${name}{Mod+Enter}\ndvor`);
  const offer = page.getByRole('listbox', { name: 'Completions' }).getByRole('option');
  await expect(offer).toHaveText([name]);
  await key(page, '\n');
  await expect(dataCell(page, 2)).toHaveText('dvor');

  await key(page, '{Mod+Enter}\nDvora');
  await expect(offer).toHaveText([name]);
  await key(page, '{ArrowDown}\n');
  expect(await keyedLines(page)).toEqual([`MEP\t${name}`]);

  await importFile(page, 'More.txt', 'TIL\tA.\n\nTIL\tB.\n650 _0\tPeat bogs ‡z Ohio.\n');
  await command(page, 'New sheet');
  await expectSheet(page, 3);
  await page.getByRole('textbox', { name: 'Line 10 data' }).click();
  await key(page, 'peat');
  await expect(offer).toHaveText(['Peat bogs.', 'Peat bogs--Ohio.']);
});

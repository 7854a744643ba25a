import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { readFile } from '../src/io/readFile';
import { fixturePath, needShared, needTool } from '../src/testing/shared';
import { downloaded, expectAccessible, expectSheet, importFile, openApp, sheetPanel } from './support/app';
import { key } from './support/sheet';

async function drop(page: Page, bytes: Buffer) {
  const dataTransfer = await page.evaluateHandle((base64) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], 'Records'));
    return transfer;
  }, bytes.toString('base64'));
  await sheetPanel(page).dispatchEvent('drop', { dataTransfer });
  await page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
  const report = page.getByRole('dialog', { name: 'Import report' });
  const words = await report.innerText();
  await report.getByRole('button', { name: 'Done' }).click();
  await expectSheet(page, 1);
  return words;
}

async function exportAs(page: Page, kind: string) {
  await key(page, '{Mod+e}');
  await page.getByRole('radio', { name: kind }).check();
  return (await downloaded(page, () => page.keyboard.press('Enter'))).bytes;
}

/** Each record as text, without the leader's lengths and coding, which follow from the file. */
async function contentOf(bytes: Buffer) {
  const records = [];
  for await (const { record } of readFile(new Uint8Array(bytes)))
    records.push(JSON.stringify([record?.leader.replace(/^.{5}(.{4}).{8}(.{3}).*/, '$1$2'), record?.fields]));
  return records;
}

const cell = (page: Page, tag: string) =>
  page.locator('[data-line]', { has: page.locator(`input[value^="${tag}"]`) }).locator('[data-cell=data]');

test('real files of each kind are dropped, edited and exported with nothing lost', async ({ page }, info) => {
  test.slow();
  const yaz = needTool(info, 'yaz-marcdump');
  const fromMarc8 = (bytes: Buffer) => {
    writeFileSync(info.outputPath('marc8.mrc'), bytes);
    return spawnSync(yaz, ['-f', 'marc8', '-t', 'utf8', '-l', '9=97', '-o', 'marc', info.outputPath('marc8.mrc')])
      .stdout;
  };
  const folder = needShared(info, 'data/files');
  await openApp(page);
  for (const [name, kind] of [
    ['marc4j/chabon.mrc', 'in UTF-8'],
    ['traject/one-marc8.mrc', 'in MARC-8'],
    ['php-marc/sru-loc.xml', 'MARCXML'],
    ['met/Benin_AuctionCatalogs.mrk', '.mrk'],
    ['traject/test_data.utf8.json', '.json'],
  ] as const) {
    const bytes = readFileSync(`${folder}/${name}`);
    const read = (file: Buffer) => contentOf(kind === 'in MARC-8' ? fromMarc8(file) : file);
    const before = await read(bytes);
    expect(await drop(page, bytes)).toContain(`Imported ${before.length} sheet`);
    await expect(page.getByRole('heading', { name: /^Sheet 1/ })).toContainText('MARC 21');
    await cell(page, '245').click();
    await key(page, '{Mod+Home}Edited: ');
    const after = await read(await exportAs(page, kind));
    expect(after[0]).toContain('Edited: ');
    expect(
      after.map((record) => record.replace('Edited: ', '')),
      name,
    ).toEqual(before);
  }
  expect((await exportAs(page, '.csv')).toString()).toContain('Edited: ');
  expect(await drop(page, readFileSync(`${folder}/pymarc/bad_indicator.dat`))).toMatch(
    /needed repair[^]*record 1[^]*indicator/,
  );
});

test('a MARC II batch exports as MARC 21 that marcvalidate accepts, its losses shown first', async ({ page }, info) => {
  const marcvalidate = needTool(info, 'marcvalidate');
  await openApp(page);
  const cards = ['bogmore.txt', 'grace.txt'].map((name) => readFileSync(fixturePath(name), 'utf8'));
  await importFile(page, 'Drawer.txt', cards.join('\n'));
  await key(page, '{Mod+e}');
  await page.getByRole('radio', { name: /^MARC 21/ }).check();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('list', { name: 'What does not carry over' })).toContainText(/Box 5[^]*2 sheets/);
  await expectAccessible(page);
  const { bytes } = await downloaded(page, () => page.keyboard.press('Enter'));
  expect(await contentOf(bytes)).toEqual(Array(2).fill(expect.stringContaining('"010"')));
  writeFileSync(info.outputPath('drawer.mrc'), bytes);
  const verdict = spawnSync(marcvalidate, [info.outputPath('drawer.mrc')], { encoding: 'utf8' });
  expect(verdict).toMatchObject({ status: 0, stdout: '', stderr: '' });

  await key(page, '{Mod+e}');
  await expect(page.getByRole('radio', { name: /^MARC 21/ })).toBeChecked();
});

test('right-to-left text is edited in reading order', async ({ page }, info) => {
  const bytes = readFileSync(needShared(info, 'data/files/traject/hebrew880s.marc'));
  await openApp(page);
  await drop(page, bytes);
  const hebrew = cell(page, '880').first();
  await hebrew.click();
  await key(page, '{Mod+End} שלם{ArrowRight}ו');
  const [after] = await contentOf(await exportAs(page, 'in UTF-8'));
  expect(after).toContain(' שלום"');
  expect(after?.replace(' שלום"', '"')).toBe((await contentOf(bytes))[0]);
});

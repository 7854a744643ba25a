import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import Papa from 'papaparse';
import { readSet } from '../src/training/exerciseSet';
import { modelSheet } from '../src/training/task';
import { chooseFiles, card, downloaded, expectAccessible, importFile, openApp } from './support/app';
import { addLearner, keyAnswer, openSet, takeSet } from './support/training';

const BATCH = `MPS  Marsh, Ada, $ 1901-1970.
TILX  Tide tables.
IMP  Boston, # Harbor Press, # 1961.
COL  98 p. $ 24 cm.

MPS  Untitled, Una.

MPS  Reed, Tom.
TILX  River birds.
IMP  New York, # Heron Books, # 1965.
COL  120 p. $ illus. $ 22 cm.
`;

/** Every row of the real batches' database. */
const realRows = (page: Page) =>
  page.evaluate(async () => {
    const done = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('marc-worksheet'));
    const names = [...database.objectStoreNames];
    const rows = await Promise.all(names.map((name) => done(database.transaction(name).objectStore(name).getAll())));
    database.close();
    return rows;
  });

async function drop(page: Page, files: Record<string, string>) {
  const dataTransfer = await page.evaluateHandle((texts) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(texts)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  for (const type of ['dragenter', 'dragover', 'drop']) await page.dispatchEvent('main', type, { dataTransfer });
}

test('a trainer sets a test from a batch and collects the results, and the batch is untouched', async ({ page }) => {
  test.slow();
  await openApp(page);
  await importFile(page, 'Drawer 3.txt', BATCH);
  const before = await realRows(page);

  await page.goto('./#/training/trainer');
  const preview = page.getByRole('region', { name: 'Preview' });
  await expect(preview).toContainText('2 exercises.');
  await preview.getByText('1 sheet could not be used').click();
  await expect(preview).toContainText('Sheet 2. It has an error');
  await expect(card(page)).toContainText(/Tide tables|River birds/);
  await page.getByRole('button', { name: 'Next exercise' }).click();
  await expect(page.getByRole('list', { name: 'Planted errors' }).getByRole('listitem')).not.toHaveCount(0);
  await page.getByLabel('Minutes').fill('soon');
  await page.getByRole('button', { name: 'as a file' }).click();
  await expect(page.getByRole('alert')).toHaveText(['Give the set a title.', 'Give a whole number from 1 to 480.']);
  await expectAccessible(page);
  await page.getByLabel('Title').fill('Week 1');
  await page.getByLabel('Minutes').fill('30');
  const saved = await downloaded(page, () => page.keyboard.press('Enter'));
  await expect(page.getByText('Saved 2 exercises as “Week 1.set.json”')).toBeVisible();
  const set = readSet(saved.bytes.toString());
  expect(set).toMatchObject({ title: 'Week 1', minutes: 30, exercises: [{ kind: 'card' }, { kind: 'proof' }] });

  await addLearner(page, '=Ann');
  await openSet(page, saved.bytes);
  const result = await takeSet(page, async (index) => {
    if (index === 0) await keyAnswer(page, modelSheet(set.exercises[0]!, 'mnemonic'));
  });
  const ann = result.bytes.toString();

  await page.getByRole('link', { name: 'For trainers' }).click();
  await page.getByRole('link', { name: 'Collect results' }).click();
  await chooseFiles(page, () => page.getByRole('button', { name: 'Add result files' }).click(), {
    name: result.name,
    mimeType: 'application/json',
    buffer: result.bytes,
  });
  const rows = (name: string) => page.getByRole('table', { name }).locator('tbody tr');
  await expect(rows('Scores and faults')).toHaveText([/=AnnWeek 1/]);

  await drop(page, {
    'cut.json': ann.slice(0, 200),
    'again.json': ann,
    'bo.json': JSON.stringify({ ...JSON.parse(ann), learner: 'Bo' }),
    'set.json': saved.bytes.toString(),
    'cards.txt': readFileSync(new URL('fixtures/bogmore.txt', import.meta.url), 'utf8'),
  });
  await expect(page.getByText('Collected 1 result. Already here, and counted once: “again.json”.')).toBeVisible();
  await expect(page.getByRole('alert').locator('p')).toHaveText([
    /“cut.json”.*damaged or cut short/,
    /“set.json”.*an exercise set, not a result file/,
    /“cards.txt”.*not a result file/,
  ]);
  await expectAccessible(page);
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await page.reload();
  await expect(rows('Scores and faults')).toHaveText([/^=Ann/, /^Bo/]);
  await expect(rows('Most missed')).toHaveText([/^2\. (Tide tables|River birds)Week 1Find planted errors22/]);
  const csv = await downloaded(page, () => page.getByRole('button', { name: 'Download CSV' }).click());
  const row = { Set: 'Week 1', Exercises: '2', Right: '1', 'Whole cards %': '100' };
  expect(Papa.parse(csv.bytes.toString(), { header: true, skipEmptyLines: true }).data).toMatchObject([
    { ...row, Learner: "'=Ann" },
    { ...row, Learner: 'Bo' },
  ]);

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(rows('Scores and faults')).toHaveCount(2);
  await page.emulateMedia({ media: 'screen' });

  await page.getByText('2 files, kept in this browser').click();
  await page.getByRole('button', { name: 'Remove bo.json' }).click();
  await expect(rows('Scores and faults')).toHaveCount(1);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(rows('Scores and faults')).toHaveCount(2);
  expect(await realRows(page)).toEqual(before);
});

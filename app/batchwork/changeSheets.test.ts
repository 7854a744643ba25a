import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import type { StoredSheet } from '../storage/rows';
import { addSheet } from '../storage/sheets';
import { start, titled, titlesBeside } from '../storage/testSheets';
import { versionsOf } from '../storage/versions';
import { applyChange } from './changeSheets';
import type { Step } from './eachChunk';

const kept = async ({ id }: StoredSheet) =>
  (await versionsOf(id).toArray()).map(({ worksheet }) => worksheet.lines[0]?.data);

function replace(sheets: StoredSheet[], find: string, by: string, step: Step = () => {}) {
  const what = { find, replace: by, matchCase: true, tags: '', codes: '' };
  return applyChange({ batchId: sheets[0]!.batchId, ids: sheets.map(({ id }) => id), label: 'Replace', what }, step);
}

test('each change keeps a version of every sheet that it changes, and of no other', async () => {
  const first = await start('Old tides.');
  const sheets = [first, await addSheet(first.batchId, titled('Old maps.'))];
  await replace(sheets, 'Old', 'New');
  await replace(sheets, 'tides', 'bays');
  expect(await Promise.all(sheets.map(kept))).toEqual([['Old tides.', 'New tides.'], ['Old maps.']]);
});

test('any number of changes leave the first version and the latest 29', async () => {
  const sheet = await start('Take 0.');
  for (let count = 0; count < 35; count++) await replace([sheet], String(count), String(count + 1));
  expect(await kept(sheet)).toEqual(['Take 0.', ...Array.from({ length: 29 }, (_, index) => `Take ${index + 6}.`)]);
});

test('a cancelled change leaves no version', async () => {
  const sheet = await start('Old tides.');
  const cancelAtEnd: Step = (done) => {
    if (done) throw new Error('Cancelled.');
  };
  await expect(replace([sheet], 'Old', 'New', cancelAtEnd)).rejects.toThrow('Cancelled.');
  expect([await titlesBeside(sheet), await kept(sheet)]).toEqual([['Old tides.'], []]);
});

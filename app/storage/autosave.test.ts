import 'fake-indexeddb/auto';
import { afterEach, expect, test, vi } from 'vitest';
import { newLine } from '../../src/worksheet/worksheet';
import { createAutosave } from './autosave';
import { newBatch } from './batches';
import { database } from './database';
import type { StoredSheet } from './rows';
import { addSheet, readSummaries, saveDraft, sheetIds } from './sheets';

const titled = (title: string) => ({ rules: 'marc2' as const, lines: [newLine('TIL', title)], boxes: {} });
const start = async () => addSheet(await database.batches.add(newBatch('Test')), titled('Start.'));
const titlesBeside = async ({ batchId }: StoredSheet) =>
  (await readSummaries(await sheetIds(batchId))).map((row) => row.title);
const draft = (sheet: StoredSheet, writer: string, revision: number, title: string) => ({
  sheet: { ...sheet, writer, revision, worksheet: titled(title) },
  base: sheet.revision,
});

afterEach(() => void vi.useRealTimers());

test('typing that never pauses is still saved within 300 ms', async () => {
  const sheet = await start();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  await new Promise<void>((settled) => {
    const autosave = createAutosave({ saved() {}, settled: () => settled() });
    for (const revision of [1, 2, 3]) {
      autosave.change(draft(sheet, 'tab', revision, `Key ${revision}.`));
      vi.advanceTimersByTime(100);
    }
  });
  expect(await titlesBeside(sheet)).toEqual(['Key 3.']);
});

test('when two tabs change one sheet, both versions are kept', async () => {
  const sheet = await start();
  await saveDraft(draft(sheet, 'one', 1, 'First tab.'));
  await saveDraft(draft(sheet, 'two', 1, 'Second tab.'));
  await saveDraft(draft(sheet, 'two', 2, 'Second tab, more.'));
  expect(await titlesBeside(sheet)).toEqual(['Second tab, more.', 'First tab.']);
});

test('an older draft never replaces a newer one', async () => {
  const sheet = await start();
  await saveDraft(draft(sheet, 'tab', 5, 'Newer.'));
  await saveDraft(draft(sheet, 'tab', 4, 'Older.'));
  expect(await titlesBeside(sheet)).toEqual(['Newer.']);
});

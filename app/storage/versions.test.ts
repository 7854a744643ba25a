import 'fake-indexeddb/auto';
import { afterEach, expect, test, vi } from 'vitest';
import { database } from './database';
import { saveDraft } from './drafts';
import type { StoredSheet } from './rows';
import { draft, start, titled } from './testSheets';
import { emptyTrash } from './trash';
import { keepVersions, versionsOf } from './versions';

const kept = async ({ id }: StoredSheet) =>
  (await versionsOf(id).toArray()).map(({ worksheet }) => worksheet.lines[0]?.data);

afterEach(() => void vi.useRealTimers());

test('a version is kept at the first change, before a large cut and after two minutes, and not at every save', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const sheet = await start('As opened');
  const texts = ['As opened, and', 'As opened, and much more', 'As opened, and much mor', 'Cut', 'Cut and'];
  for (const [index, text] of texts.entries()) await saveDraft(draft(sheet, 'tab', index + 1, text));
  vi.setSystemTime(Date.now() + 120_000);
  await saveDraft(draft(sheet, 'tab', 9, 'Cut and late'));
  expect(await kept(sheet)).toEqual(['As opened', 'As opened, and much mor', 'Cut and']);
});

test('text that is pasted over is kept, though the sheet grows', async () => {
  const sheet = await start('');
  await saveDraft(draft(sheet, 'tab', 1, 'Tide tables of the bay'));
  await saveDraft(draft(sheet, 'tab', 2, 'Something longer from the clipboard'));
  expect(await kept(sheet)).toEqual(['Tide tables of the bay']);
});

test('a blank sheet makes no version', async () => {
  const sheet = await start('');
  await saveDraft(draft(sheet, 'tab', 1, 'First words'));
  expect(await kept(sheet)).toEqual([]);
});

test('the first version and the last 29 are kept, in order though the clock goes back', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const sheet = await start();
  for (let count = 1; count <= 40; count++) {
    vi.setSystemTime(Date.now() - 1000);
    await keepVersions([{ ...sheet, worksheet: titled(String(count)) }]);
  }
  expect(await kept(sheet)).toEqual(['1', ...Array.from({ length: 29 }, (_, index) => String(index + 12))]);
});

test('emptying the trash deletes the versions of its sheets, and no others', async () => {
  const [trashed, other] = [await start(), await start()];
  await keepVersions([trashed, other]);
  await database.summaries.update(trashed.id, { trashed: 1 });
  await emptyTrash(() => {});
  expect([await kept(trashed), await kept(other)]).toEqual([[], ['Start.']]);
});

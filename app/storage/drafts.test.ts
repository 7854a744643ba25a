import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { newBatch } from './batches';
import { database } from './database';
import { NEVER_STORED, saveDraft } from './drafts';
import type { StoredSheet } from './rows';
import { addSheet, newSheet, readSheet } from './sheets';
import { draft, start, titled, titlesBeside } from './testSheets';
import { versionsOf } from './versions';

test('when two tabs change one sheet, both versions are kept', async () => {
  const sheet = await start();
  await saveDraft(draft(sheet, 'one', 1, 'First tab.'));
  await saveDraft(draft(sheet, 'two', 1, 'Second tab.'));
  await saveDraft(draft(sheet, 'two', 2, 'Second tab, more.'));
  expect(await titlesBeside(sheet)).toEqual(['Second tab, more.', 'First tab.']);
});

test('however tabs take turns to type and to open a sheet, none saves over text that it has not shown', async () => {
  const turns = fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.boolean()), { minLength: 4, maxLength: 12 });
  const holds = fc.asyncProperty(turns, async (steps) => {
    const sheet = await start();
    const tabs = new Map<string, { opened: StoredSheet; revision: number; shown: string }>();
    for (const [step, [name, opens]] of steps.entries()) {
      const tab = tabs.get(name) ?? { opened: sheet, revision: 0, shown: 'Start.' };
      const [before = ''] = await titlesBeside(sheet);
      if (opens) {
        const opened = (await readSheet(sheet.id)) as StoredSheet;
        tabs.set(name, { opened, revision: opened.revision, shown: before });
        continue;
      }
      const typed = { ...tab, revision: tab.revision + 1, shown: `Step ${step}.` };
      const { kept } = await saveDraft(draft(tab.opened, name, typed.revision, typed.shown));
      expect(kept?.worksheet.lines[0]?.data).toBe(before === tab.shown ? undefined : before);
      expect((await titlesBeside(sheet))[0]).toBe(typed.shown);
      tabs.set(name, typed);
    }
  });
  await fc.assert(holds, { seed: 8, numRuns: 30 });
});

test('an older draft never replaces a newer one', async () => {
  const sheet = await start();
  await saveDraft(draft(sheet, 'tab', 5, 'Newer.'));
  await saveDraft(draft(sheet, 'tab', 4, 'Older.'));
  expect(await titlesBeside(sheet)).toEqual(['Newer.']);
});

test('a sheet damaged while it is open goes on in one new sheet, and the damaged row is untouched', async () => {
  const sheet = await start();
  const damaged = { id: sheet.id, worksheet: 7 };
  await database.table('sheets').put(damaged);
  for (const revision of [1, 2, 3]) await saveDraft(draft(sheet, 'tab', revision, `Key ${revision}.`));
  expect(await titlesBeside(sheet)).toEqual(['Start.', 'Key 3.']);
  expect(await database.sheets.get(sheet.id)).toEqual(damaged);
});

test('a sheet begun without storage brings its batch, and keeps its number unless that is taken', async () => {
  const batch = newBatch('Held');
  const held = (number: number) => ({
    sheet: newSheet(batch.id, number, titled(`Held ${number}.`)),
    base: NEVER_STORED,
    batch,
  });
  const second = held(2);
  expect((await saveDraft(held(1))).added?.number).toBe(1);
  await addSheet(batch.id, titled('From another tab.'));
  expect((await saveDraft(second)).added?.number).toBe(3);
  await saveDraft({ ...second, sheet: { ...second.sheet, revision: 1, worksheet: titled('Held, and more.') } });
  expect(await titlesBeside(second.sheet)).toEqual(['Held 1.', 'From another tab.', 'Held, and more.']);
  expect(await readSheet(second.sheet.id)).toMatchObject({ number: 3 });
});

test('a save that fails at its last step has stored nothing', async () => {
  const sheet = await start();
  const refusal = vi.spyOn(database.summaries, 'put').mockImplementation(() => {
    throw new Error('No room.');
  });
  await expect(saveDraft(draft(sheet, 'tab', 1, 'Later.'))).rejects.toThrow('No room.');
  refusal.mockRestore();
  expect([await readSheet(sheet.id), await versionsOf(sheet.id).count()]).toEqual([sheet, 0]);
});

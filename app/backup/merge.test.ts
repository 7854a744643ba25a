import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { sampleSheet } from '../../src/worksheet/sample';
import { newBatch } from '../storage/batches';
import { database } from '../storage/database';
import { saveDraft } from '../storage/drafts';
import { newId } from '../storage/rows';
import { withScan } from '../storage/scan';
import { addSheet } from '../storage/sheets';
import { draft, start, titled } from '../storage/testSheets';
import { versionsOf } from '../storage/versions';
import { backUp, everything, goTo, restore, startAt } from './testBrowsers';
import { summaryOf } from './words';

async function retitle(id: string, title: string, keystrokes = 1) {
  const sheet = (await database.sheets.get(id))!;
  await saveDraft(draft(sheet, newId(), sheet.revision + keystrokes, title));
}

async function drawer() {
  const rows = await database.summaries.toArray();
  return rows
    .sort((a, b) => a.number - b.number)
    .map((row) => `${row.number} ${row.title}${row.trashed ? ' (trash)' : ''}`);
}

const earlier = async (id: string) => (await versionsOf(id).toArray()).map(({ worksheet }) => worksheet.lines[0]!.data);

/** Takes this browser's backup to another, and restores it twice there: the second time must change nothing. */
async function sendTo(name: string) {
  const file = await backUp();
  await goTo(name);
  const restored = await restore(file);
  const once = await everything();
  expect(summaryOf(await restore(file))).toMatch(/^Nothing was added\./);
  expect(await everything()).toEqual(once);
  return restored;
}

/** Ada begins a drawer and gives it to Bo, whose browser is then the one in use. */
async function shared(title?: string) {
  const sheet = await start(title);
  await sendTo('Bo');
  return sheet;
}

beforeEach(() => startAt('Ada'));

test('a newer version is taken, by way of a third person too, and ours becomes an earlier version', async () => {
  const { id } = await shared();
  await retitle(id, 'Bo’s.');
  await sendTo('Cy');
  await retitle(id, 'Cy’s.');
  expect(summaryOf(await sendTo('Ada'))).toBe('Took the backup’s newer version of 1 sheet.');
  expect(await drawer()).toEqual(['1 Cy’s.']);
  expect(await earlier(id)).toEqual(['Start.', 'Bo’s.']);
});

test('a sheet that is replaced is kept as a version, though the backup has none of it', async () => {
  const { id } = await shared();
  await retitle(id, 'Bo’s.');
  await database.versions.clear();
  await sendTo('Ada');
  expect([await drawer(), await earlier(id)]).toEqual([['1 Bo’s.'], ['Start.']]);
});

test('an older backup leaves later keying alone, and its wording can be had back', async () => {
  const { id } = await start();
  const file = await backUp();
  await retitle(id, 'Later.');
  await database.versions.clear();
  expect((await restore(file)).sheets.newerHere).toBe(1);
  expect([await drawer(), await earlier(id)]).toEqual([['1 Later.'], ['Start.']]);
});

test('both sides of a conflict are kept, however much more one side typed, and each person’s keeps its number', async () => {
  const { id } = await shared();
  await retitle(id, 'Bo’s.', 500);
  await goTo('Ada');
  await retitle(id, 'Ada’s.');
  const { rows } = await sendTo('Bo');
  expect(await drawer()).toEqual(['1 Bo’s.', '2 Ada’s.']);
  expect(rows).toMatchObject([{ place: 'Test, sheet 1', messages: [expect.stringContaining('now sheet 2')] }]);
  expect((await sendTo('Ada')).rows[0]?.messages[0]).toContain('Yours stays sheet 1, and the backup’s is now sheet 2');
  expect(await drawer()).toEqual(['1 Ada’s.', '2 Bo’s.']);
  await sendTo('Bo');
  expect(await drawer()).toEqual(['1 Bo’s.', '2 Ada’s.']);
});

test('a conflict that a colleague has settled leaves the sheet its number', async () => {
  const { id } = await shared();
  await retitle(id, 'Bo’s.');
  await goTo('Ada');
  await retitle(id, 'Ada’s.');
  await sendTo('Bo');
  await database.summaries.filter(({ number }) => number === 2).modify({ trashed: 5 });
  await sendTo('Ada');
  expect(await drawer()).toEqual(['1 Bo’s.', '2 Ada’s. (trash)']);
  expect(await earlier(id)).toContain('Ada’s.');
});

test('the same correction on both sides is no conflict, and a proof mark carries over', async () => {
  const { id } = await shared();
  await retitle(id, 'Mended.');
  await goTo('Ada');
  await retitle(id, 'Mended.', 3);
  await database.sheets.update(id, { proofed: true });
  await sendTo('Bo');
  expect(await database.summaries.toArray()).toMatchObject([{ title: 'Mended.', state: 'proofed' }]);
});

test('two people who swap backups each keep their own numbers, and are told of every sheet that takes another', async () => {
  const { batchId } = await shared();
  for (const title of ['B1.', 'B2.']) await addSheet(batchId, titled(title));
  const bos = await backUp();
  await goTo('Ada');
  for (const title of ['A1.', 'A2.', 'A3.']) await addSheet(batchId, titled(title));
  expect((await restore(bos)).rows).toMatchObject([
    { place: 'Test, sheet 5', title: 'B1.', messages: [expect.stringContaining('was sheet 2 in the backup')] },
    { place: 'Test, sheet 6', title: 'B2.', messages: [expect.stringContaining('was sheet 3 in the backup')] },
  ]);
  expect(await drawer()).toEqual(['1 Start.', '2 A1.', '3 A2.', '4 A3.', '5 B1.', '6 B2.']);

  const restored = await sendTo('Bo');
  expect(await drawer()).toEqual(['1 Start.', '2 B1.', '3 B2.', '4 A3.', '7 A1.', '8 A2.']);
  expect(restored.rows.map(({ title }) => title)).toEqual(['B1.', 'B2.', 'A1.', 'A2.']);
  expect(summaryOf(restored)).toMatch(/Renumbered 2 sheets.*2 sheets were numbered otherwise.*one browser only/);
  expect((await addSheet(batchId, titled('Next.'))).number).toBe(9);
});

test('a sheet in the trash keeps its number too', async () => {
  const { batchId } = await shared();
  await goTo('Ada');
  await addSheet(batchId, titled('Ada’s.'));
  await goTo('Bo');
  await database.summaries.update((await addSheet(batchId, titled('Bo’s.'))).id, { trashed: 5 });
  await goTo('Ada');
  await sendTo('Bo');
  expect(await drawer()).toEqual(['1 Start.', '2 Bo’s. (trash)', '3 Ada’s.']);
});

test('two cards scanned onto one blank sheet each keep their image', async () => {
  const { id } = await shared('');
  for (const name of ['Bo', 'Ada']) {
    await goTo(name);
    await database.sheets.update(id, { revision: 1, worksheet: withScan(titled(''), { id, name: 'scan1.png' }) });
    await database.scans.put({ id, image: new Blob([name]), turned: 0 });
  }
  for (const name of ['Bo', 'Ada']) {
    await sendTo(name);
    const images = (await database.sheets.toArray()).map(async ({ worksheet }) =>
      (await database.scans.get(worksheet.scan.id))!.image.text(),
    );
    expect(await Promise.all(images)).toEqual(['Bo', 'Ada']);
  }
});

test('nothing goes to the trash for a backup, and only new work comes out of it', async () => {
  const { id, batchId } = await shared();
  await database.summaries.update(id, { trashed: 5 });
  await database.batches.update(batchId, { trashed: 5 });
  expect((await sendTo('Ada')).rows).toHaveLength(2);
  expect(await drawer()).toEqual(['1 Start.']);
  await sendTo('Bo');
  expect(await drawer()).toEqual(['1 Start. (trash)']);
  await goTo('Ada');
  await retitle(id, 'Wanted.');
  await sendTo('Bo');
  expect([await drawer(), (await database.batches.get(batchId))!.trashed]).toEqual([['1 Wanted.'], 0]);
});

test('a sheet damaged here is left, and the backup’s goes beside it', async () => {
  const { id } = await shared();
  await database.sheets.update(id, { worksheet: 'spoiled' });
  await goTo('Ada');
  await sendTo('Bo');
  expect(await database.sheets.toArray()).toMatchObject([{ worksheet: 'spoiled' }, { number: 2 }]);
});

test('batches with one name are told apart, and an untouched sample is not doubled', async () => {
  for (const name of ['Bo', 'Ada']) {
    await goTo(name);
    await addSheet(await database.batches.add({ ...newBatch('Sample'), sample: true }), sampleSheet());
    await start();
  }
  await sendTo('Bo');
  expect((await database.batches.toArray()).map(({ name }) => name)).toEqual(['Sample', 'Test', 'Test (2)']);
});

test('a long run of sheets merges in one transaction', async () => {
  const { batchId } = await start();
  await database.transaction('rw', database.tables, async () => {
    for (let count = 0; count < 600; count++) await addSheet(batchId, titled(`Card ${count}. ${'x'.repeat(900)}`));
  });
  expect((await sendTo('Bo')).added.sheets).toBe(601);
});

test('whatever three people key and swap, no one’s last wording is lost and no number is changed or shared', async () => {
  const person = fc.constantFrom('Ada', 'Bo', 'Cy');
  const move = fc.record({
    who: person,
    does: fc.constantFrom('add', 'edit', 'edit', 'send', 'receive'),
    pick: fc.nat(9),
  });
  const property = fc.asyncProperty(fc.array(move, { minLength: 12, maxLength: 24 }), async (moves) => {
    await startAt('Ada');
    const { batchId } = await shared();
    await sendTo('Cy');
    const files = [await backUp()];
    const standing = new Set(['Start.']);
    for (const [turn, { who, does, pick }] of moves.entries()) {
      await goTo(who);
      const sheets = await database.summaries.toArray();
      const { id, title } = sheets[pick % sheets.length]!;
      if (does === 'add') await addSheet(batchId, titled(`T${turn}.`));
      if (does === 'edit') await retitle(id, `T${turn}.`, pick + 1).then(() => standing.delete(title));
      if (does === 'add' || does === 'edit') standing.add(`T${turn}.`);
      if (does === 'send') files.push(await backUp());
      if (does === 'receive') await restore(files.at(-1 - (pick % Math.min(3, files.length)))!);
      const after = await database.summaries.toArray();
      const kept = sheets.filter((row) => after.some((other) => other.title === row.title));
      expect(await drawer()).toEqual(expect.arrayContaining(kept.map((row) => `${row.number} ${row.title}`)));
    }
    for (const name of ['Ada', 'Bo', 'Cy', 'Ada']) await sendTo(name);
    const rows = await database.summaries.toArray();
    expect(rows.map(({ title }) => title)).toEqual(expect.arrayContaining([...standing]));
    expect(new Set(rows.map(({ number }) => number)).size).toBe(rows.length);
  });
  await fc.assert(property, { seed: 8, numRuns: Number(process.env.MERGES ?? 3) });
}, 0);

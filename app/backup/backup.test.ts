import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { TextWriter } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { beforeEach, expect, test } from 'vitest';
import { readLists, database as headings } from '../headings/storedLists';
import { database } from '../storage/database';
import { draft, start } from '../storage/testSheets';
import { shelf } from '../templates/shelf';
import { training } from '../training/storage/database';
import { CONTENTS } from './file/format';
import { isBackup, LABEL } from './file/isBackup';
import { BadBackup } from './file/openFile';
import { BlobReader, BlobWriter, TextReader, ZipReader, ZipWriter } from './file/zip';
import { restoreBackup } from './restoreBackup';
import { backUp, everything, goTo, quietly, restore, startAt } from './testBrowsers';
import { summaryOf } from './words';
import { writeBackup } from './writeBackup';

const BYTES = readFileSync(new URL('../../e2e/fixtures/backup.v1.mwbackup', import.meta.url));
const V1 = new Blob([BYTES]);
const RUNS = Number(process.env.MUTATIONS ?? 40);

/** The fixture with its members' text changed, and sound checksums. With no text, a member is dropped. */
async function repacked(change: (text: string, name: string) => string | undefined) {
  const zip = new ZipWriter(new BlobWriter());
  for (const entry of await new ZipReader(new BlobReader(V1)).getEntries()) {
    const text = change(await entry.getData(new TextWriter()), entry.filename);
    if (text !== undefined) await zip.add(entry.filename, new TextReader(text));
  }
  return zip.close();
}

const edited = (member: string, from: string | RegExp, to: string) =>
  repacked((text, name) => (name.startsWith(member) ? text.replace(from, to) : text));

const isEmpty = async () => Object.values(await everything()).flat().length === 0;

beforeEach(() => startAt('Ada'));

test('version 1 opens, fills every table, and comes through another backup unchanged', async () => {
  const restored = await restore(V1);
  expect(summaryOf(restored)).toBe(
    'Added 1 batch, 3 sheets, 1 scan, 1 template, 1 heading list, 1 learner, 1 training answer, 1 exercise set and 1 trainer’s file.',
  );
  expect(restored.settings).toContainEqual({ name: 'theme', value: 'dark' });
  const first = await everything();
  expect(Object.keys(first).filter((table) => first[table]!.length === 0)).toEqual(['undo']);
  const file = await backUp();
  await goTo('Bo');
  await restore(file);
  expect(await everything()).toEqual(first);
  const [{ image }] = await database.scans.toArray();
  expect([image.type, new Uint8Array(await image.arrayBuffer())]).toEqual([
    'image/png',
    new Uint8Array(await first.scans[0].image.arrayBuffer()),
  ]);
  expect(await isBackup(new File([file], 'renamed.zip'))).toBe(true);
});

test.each([
  ['an empty file', async () => new Blob([]), /is empty/],
  ['a file of another kind', async () => new Blob(['=245  10$aTitle.']), /not a MARC Worksheet backup/],
  ['another archive', () => repacked((text, name) => (name === LABEL ? undefined : text)), /not a MARC Worksheet/],
  ['a cut file', async () => V1.slice(0, -300), /cut short/],
  ['a newer version', () => edited(LABEL, /^.*$/, '{"version":2}'), /version 2, from a newer/],
  ['a lost scan', () => repacked((text, name) => (name.startsWith('scans') ? undefined : text)), /png is missing/],
  ['a lost row', () => edited('sheets', /,\n.*\n\]/, ']'), /should have 3 rows, and has 2/],
  ['a wrong row', () => edited('reviews', '"missed":true', '"missed":1'), /row 1 of reviews.* at missed/],
  ['a sheet twice', () => edited('sheets', '"id":"s2"', '"id":"s1"'), /sheet 2 twice/],
  ['spoiled contents', () => edited(CONTENTS, '{', '['), /contents.json is not JSON/],
])('%s is refused, and changes nothing', async (_, make, message) => {
  await expect(restore(await make())).rejects.toThrow(message);
  expect(await isEmpty()).toBe(true);
});

test('a spoiled file is either refused or restored, and nothing else', async () => {
  let seed = 1968;
  const below = (limit: number) => (seed = (seed * 48271) % 0x7fffffff) % limit;
  const VALUES = ['null', '-1', '1e999', '0.5', '""', '"__proto__"', '[]', '{}', 'true', '9007199254740991'];
  await restore(V1);
  const whole = await everything();
  for (let run = 0; run < RUNS; run++) {
    await startAt('Ada');
    const bytes = Uint8Array.from(BYTES);
    bytes[below(bytes.length)] ^= 1 << below(8);
    const flipped = run % 2 === 0;
    const file = flipped
      ? new Blob([bytes])
      : await repacked((text) =>
          text.replace(/(?<=":)("[^"\\]*"|[\w.]+)/g, (value) => (below(150) ? value : VALUES[below(VALUES.length)]!)),
        );
    const outcome = await restore(file).catch((error: unknown) => error);
    if (outcome instanceof Error) expect([outcome, await isEmpty()]).toEqual([expect.any(BadBackup), true]);
    else if (flipped) expect(await everything()).toEqual(whole);
    else await restore(await backUp());
  }
}, 0);

test('a restore that is cancelled while it stores leaves nothing', async () => {
  const cancel = () => {
    throw new Error('Cancelled.');
  };
  await expect(restoreBackup(V1, quietly, cancel)).rejects.toThrow('Cancelled.');
  expect(await isEmpty()).toBe(true);
});

test('damage in storage does not spoil a backup, and sheets that lost their batch are recovered', async () => {
  const [sound, spoiled] = [await start('Sound.'), await start()];
  await database.sheets.update(spoiled.id, { worksheet: 7 });
  await database.batches.update(sound.batchId, { rules: 'none' });
  const file = await backUp();
  await goTo('Bo');
  expect((await restore(file)).rows).toMatchObject([
    { place: 'Batch “Test”' },
    { place: 'Batch “Recovered”' },
    { place: '2 items', leftOut: true },
  ]);
  expect(await database.summaries.toArray()).toMatchObject([{ title: 'Sound.', batchId: sound.batchId }]);
  expect(await database.batches.get(sound.batchId)).toMatchObject({ name: 'Recovered', nextNumber: 2 });
});

test('keying that storage has refused goes into the backup', async () => {
  const unsaved = [draft(await start(), 'tab', 4, 'On the screen.')];
  const { file } = await writeBackup({ settings: [], unsaved }, quietly);
  await goTo('Bo');
  await restore(file);
  expect(await database.summaries.toArray()).toMatchObject([{ title: 'On the screen.' }]);
});

test('templates, lists and learners that only share a name are both kept, once', async () => {
  await shelf.templates.add({ name: 'Pamphlet', rules: 'marc21', lines: [], boxes: {} });
  await headings.lists.add({ id: 'mine', name: 'subjects.mrc', headings: 9, references: 0 });
  await training.learners.add({ id: 'me', name: 'ada', notation: 'numeric' });
  expect([(await restore(V1)).rows.length, (await restore(V1)).rows.length]).toEqual([4, 0]);
  const rows = [...(await shelf.templates.toArray()), ...(await readLists()), ...(await training.learners.toArray())];
  expect(rows.map(({ name }) => name)).toEqual([
    'Pamphlet',
    'Pamphlet (2)',
    'subjects.mrc (2)',
    'subjects.mrc',
    'Ada (2)',
    'ada',
  ]);
});

test('of two copies of a round or a review, the one further on stands', async () => {
  await restore(V1);
  await training.rounds.update('l1/tags', { finished: 1772460000000 });
  await training.reviews.update('l1/tags/first-tag', { 'memory.last_review': 1 });
  await restore(V1);
  expect(await training.rounds.toArray()).toMatchObject([{ finished: 1772460000000 }]);
  expect(await training.reviews.toArray()).toMatchObject([{ memory: { last_review: 1772450012000 } }]);
});

import { expect, it } from 'vitest';
import { checkRecord } from '../../rules/check';
import { readAll } from '../../testing/files';
import { AUTHORITIES, exported, fixture, subjectRecords } from '../../testing/mutation/samples';
import { byteText, joinBytes, textBytes } from '../bytes';
import { readList } from './readList';
import { printedTerm, termText } from './term';

async function listed(source: Parameters<typeof readList>[0]) {
  const items = [];
  for await (const item of readList(source)) items.push(item);
  return items;
}

it('sends 1968 subject headings to heading lists, unless they stand among books', async () => {
  const subjects = await subjectRecords();
  await expect(readAll(subjects)).rejects.toThrow(/1968 subject headings.*Heading lists.*marc-worksheet headings/);
  const book = fixture('sub-records.1968.mrc');
  const mixed = await readAll(joinBytes([subjects.subarray(0, subjects.indexOf(0x1d) + 1), book, book]));
  expect(mixed.map(({ record }) => record !== undefined)).toEqual([false, true, true]);
});

it.each(['mrc', 'xml', 'mrk'] as const)('sends authority records in %s to heading lists', async (as) => {
  const file = await exported({ as }, [AUTHORITIES]);
  const items = await readAll(file);
  const pointer = { rule: 'authority-record', message: expect.stringContaining('Heading lists') };
  expect(items.map(({ notices }) => notices)).toMatchObject([[{ ...pointer, severity: 'note' }], []]);
  const record = items[0]!.record!;
  expect(checkRecord(record, 'marc21')).toMatchObject([{ ...pointer, severity: 'error' }]);
  const titled = { ...record, fields: [{ tag: '245', ind1: '0', ind2: '0', subfields: [{ code: 'a', value: 'A.' }] }] };
  expect(checkRecord(titled, 'marc21').map(({ rule }) => rule)).toContain('leader-code');
  expect((await listed(file)).flatMap(({ notices }) => notices)).toEqual([]);
});

it('refuses a table of headings at its limit, without waiting for its end', async () => {
  const megabyte = Buffer.alloc(1e6, 'Old,New\n');
  async function* endless() {
    for (;;) yield megabyte;
  }
  await expect(listed(endless())).rejects.toThrow('This table of headings is over 50 MB');
});

it('leaves out a subject heading whose directory lists one field over again', async () => {
  const file = byteText(await subjectRecords());
  const [item] = await listed(textBytes(file.slice(0, 24) + file.slice(12, 24) + file.slice(36)));
  expect(item).toMatchObject({ entries: [], notices: [{ message: expect.stringContaining('where another field') }] });
});

it.each([
  ['Art--1945---Maps', 'Art|1945-|Maps'],
  ['Art---Maps--1945--Sources', 'Art|Maps|1945|Sources'],
])('divides %s', (text, levels) => {
  const { subfields } = printedTerm(text, 'any');
  expect(subfields.map(({ value }) => value).join('|')).toBe(levels);
  expect(printedTerm(termText({ subfields }), 'any').subfields).toEqual(subfields);
});

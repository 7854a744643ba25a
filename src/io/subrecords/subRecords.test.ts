import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { Edition, EditionRecord } from '../../crosswalk/editions/edition';
import { laterLevelLosses } from '../../crosswalk/laterLevels';
import { levelName } from '../../record/levelNames';
import type { MarcRecord } from '../../record/record';
import { subRecordsOf } from '../../record/subRecords';
import { compile } from '../../worksheet/compile';
import { corporateForm } from '../../worksheet/headings/nameForm';
import { writeWorksheetText } from '../../worksheet/text';
import { toWorksheet } from '../../worksheet/toWorksheet';
import { newLine } from '../../worksheet/worksheet';
import { readAll } from '../../testing/files';
import { writeEdition } from '../editions/write';
import { note } from '../iso2709/testRecords';
import { parseExtension } from './extension';
import { fromEditionByLevel, legendNotices } from './read';
import { toEditionByLevel } from './write';

// Made from Appendix IX's example: the legend 1AAMS, and TAAMS in field 002.
const FILE = readFileSync('e2e/fixtures/sub-records.1968.mrc');
const asRead = async (file: Buffer) => (await readAll(file))[0]!.source!.asRead;
const AS_READ = await asRead(FILE);
const EXTENSION = AS_READ.fields[2]!.data;

const encode = (text: string) => Buffer.from(text);
const held = (record: EditionRecord) => fromEditionByLevel(record, corporateForm).record;
const written = (record: MarcRecord, edition: Edition = 'marc2-1968') =>
  Buffer.from(writeEdition(toEditionByLevel(record, edition, encode), encode));
const reread = async (record: MarcRecord, edition: Edition = 'marc2-1968') =>
  held(await asRead(written(record, edition)));
const outline = (record: MarcRecord) =>
  subRecordsOf(record).subRecords.map((each) => `${levelName(each)} ${each.fields.map(({ tag }) => tag).join()}`);
const extended = (data: string): EditionRecord => ({
  ...AS_READ,
  fields: AS_READ.fields.with(2, { tag: '002', indicators: '  ', data }),
});
const RECORD = held(AS_READ);

describe('reading', () => {
  it('takes the Report’s figure of field 002 apart', () => {
    expect(parseExtension({ tag: '002', indicators: '  ', data: 'TAAMS 102401000200201002000100' })).toEqual({
      legends: ['TAAMS '],
      entries: ['102401000200', '201002000100'],
    });
  });

  it('finds six levels, and joins fields only within a level', () => {
    expect(outline(RECORD)).toEqual([
      'Analytic 100,245,650',
      'Monograph 245,260',
      'Serial 245',
      'Original of the translation: analytic 100,245',
      'Monograph 245,260',
      'Serial 245',
    ]);
    expect(legendNotices(AS_READ, 0)).toEqual([]);
    expect(fromEditionByLevel(AS_READ, corporateForm).losses).toEqual([]);
  });

  it.each([
    ['a legend without its blank', EXTENSION.replace(' ', '')],
    ['control fields counted in the first level', EXTENSION.replace('10040036', '10070000')],
    ['lettered levels', EXTENSION.replace(/\d(\d{11})/g, (_, rest, at) => 'AMS'[((at - 6) / 12) % 3] + rest)],
  ])('accepts %s', (_, data) => expect(held(extended(data))).toEqual(RECORD));

  it.each([
    ['TAAMS 102401000200201002000100', 'counts 34 directory entries, and the directory has 18'],
    [EXTENSION.slice(6), 'lists 6 sub-records, and the legends have 3 levels'],
    [EXTENSION.slice(0, -3), 'not legends followed by entries'],
  ])('keeps every field when 002 is %s', (data, cause) => {
    const [notice] = legendNotices(extended(data), 512);
    expect(notice?.message).toContain('at byte 512');
    expect(notice?.message).toContain(cause);
    expect(held(extended(data)).fields.filter(({ tag }) => /002|245/.test(tag))).toHaveLength(7);
  });

  it('tells of a legend control that miscounts', () => {
    expect(legendNotices({ ...AS_READ, legend: '2' }, 0)[0]?.message).toContain('“2”, but the number of legends');
    expect(legendNotices({ ...AS_READ, fields: AS_READ.fields.toSpliced(2, 1) }, 0)[0]?.message).toContain('no field');
  });
});

describe('on a worksheet', () => {
  const sheet = toWorksheet(RECORD);

  it('is written back byte for byte, after worksheet text', async () => {
    const [item] = await readAll(writeWorksheetText([sheet]));
    expect(written(compile(item!.sheet!).record).toString()).toBe(FILE.toString());
  });

  it('counts a line in the level that it was added to', async () => {
    const at = sheet.lines.findIndex(({ data }) => data === 'level S');
    const { record } = compile({ ...sheet, lines: sheet.lines.toSpliced(at, 0, newLine('GEN', 'Née Orlova.')) });
    expect(outline(await reread(record)).slice(1, 3)).toEqual(['Monograph 245,260,500', 'Serial 245']);
  });

  it('checks each level by itself', () => {
    const errors = (lines: typeof sheet.lines) =>
      compile({ ...sheet, lines })
        .problems.filter(({ severity }) => severity === 'error')
        .map(({ rule }) => rule);
    expect(errors(sheet.lines)).toEqual([]);
    expect(errors([...sheet.lines, newLine('TIL', 'Another.')])).toEqual(['repeated-field']);
    expect(errors([...sheet.lines, newLine('002', 'series')])).toEqual(['sub-record-level']);
  });
});

describe('writing', () => {
  const plus = (...values: string[]) => ({
    ...RECORD,
    fields: [...RECORD.fields, ...values.map((value) => ({ tag: '002', value }))],
  });

  it.each(['marc2-1968', 'marc2-supplement'] as const)('keeps overflowing and empty levels in %s', async (edition) => {
    const { fields } = plus('work TA level M');
    const record = { ...RECORD, fields: fields.toSpliced(6, 0, note('é'.repeat(5050))) };
    expect(await reread(record, edition)).toEqual(record);
  });

  it('sets the legend control to 0 when there is no related work', () => {
    const fields = RECORD.fields.slice(0, 11);
    expect(written({ ...RECORD, fields }).toString('latin1', 5, 12)).toBe('N0AAMS2');
  });

  it.each([
    [['level C'], 'more than 3 levels'],
    [Array<string>(9).fill('work TA level M'), 'more than 9 related works'],
    [['series'], '“series” names no level'],
  ])('refuses what a legend cannot hold: %s', (values, cause) => expect(() => written(plus(...values))).toThrow(cause));

  it('lists the levels that MARC 21 has no place for', () => {
    expect(laterLevelLosses(RECORD)).toHaveLength(5);
    expect(laterLevelLosses(RECORD)[0]?.detail).toBe('Northern waters. London, Harbour Press, 1967.');
  });
});

it('keeps the fields of a keyed sheet in their levels', () => {
  const typed = [
    ['002', 'level A'],
    ['TIL', 'A chapter.'],
    ['MPS', 'Poe, Edgar.'],
    ['002', 'level M'],
    ['TIL', 'A book.'],
  ];
  const { record } = compile({ rules: 'marc2', boxes: {}, lines: typed.map(([tag, data]) => newLine(tag, data)) });
  expect(outline(record)).toEqual(['Analytic 100,245', 'Monograph 245']);
  expect(subRecordsOf(record).shared.map(({ tag }) => tag)).toEqual(['001', '008']);
});

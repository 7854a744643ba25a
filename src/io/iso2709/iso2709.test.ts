import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import type { DataField, Field, MarcRecord } from '../../record/record';
import { needPerlModule, needShared, needTool } from '../../testing/shared';
import { RecordRefused } from '../errors';
import type { ReadItem } from '../readItem';
import { readIso2709 } from './read';
import { writeIso2709 } from './write';

const recordOf = (...fields: Field[]): MarcRecord => ({ leader: '00000nam a2200000   4500', fields });
const note = (value: string): DataField => ({ tag: '500', ind1: ' ', ind2: ' ', subfields: [{ code: 'a', value }] });
const fileOf = (...records: MarcRecord[]) => Buffer.concat(records.map(writeIso2709));

async function read(bytes: Uint8Array, chunkSize = 1 << 16) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunkSize) chunks.push(bytes.subarray(at, at + chunkSize));
  const items: ReadItem[] = [];
  for await (const item of readIso2709(Readable.from(chunks))) items.push(item);
  return items;
}

const text = fc.string({ unit: 'binary', minLength: 1 }).map((value) => value.replace(/[\x00-\x1f\p{NChar}]/gu, ' '));
const indicator = fc.constantFrom(...' 0123456789');
const anyRecord = fc
  .tuple(
    fc.array(fc.record({ tag: fc.constantFrom('001', '003', '005'), value: text }), { maxLength: 2 }),
    fc.array(
      fc.record({
        tag: fc.integer({ min: 10, max: 999 }).map((tag) => String(tag).padStart(3, '0')),
        ind1: indicator,
        ind2: indicator,
        subfields: fc.array(fc.record({ code: fc.constantFrom(...'abcxyz09'), value: text }), { minLength: 1 }),
      }),
      { minLength: 1 },
    ),
  )
  .map((fields) => recordOf(...fields.flat()));

const SAMPLE = recordOf({ tag: '001', value: '   64008616 ' }, note('Dvořák, 東京.'));

describe('writing and reading back', () => {
  it('keeps any record, however the stream is cut', async () => {
    const property = fc.asyncProperty(fc.array(anyRecord, { maxLength: 3 }), fc.nat(500), async (records, size) => {
      const items = await read(fileOf(...records), size + 7);
      expect(items.map(({ record }) => record?.fields)).toEqual(records.map(({ fields }) => fields));
      expect(items.flatMap(({ notices }) => notices)).toEqual([]);
    });
    await fc.assert(property, { seed: 2709, numRuns: 60 });
  });

  it('counts bytes in the leader and the directory', () => {
    expect(fileOf(SAMPLE).toString()).toBe(
      '00085nam a2200049   4500001001300000500002200013\x1e   64008616 \x1e  \x1faDvořák, 東京.\x1e\x1d',
    );
  });

  it('gives back real records byte for byte', async (test) => {
    const bytes = readFileSync(needShared(test, 'data/records/pre-isbd.mrc'));
    expect(fileOf(...(await read(bytes)).map(({ record }) => record!)).equals(bytes)).toBe(true);
  });
});

describe('refusals', () => {
  it('writes a field of 9,999 bytes and refuses one of 10,000', () => {
    expect(fileOf(recordOf(note('é'.repeat(4997)))).toString('latin1', 24, 31)).toBe('5009999');
    expect(() => writeIso2709(recordOf(note(`${'é'.repeat(4997)}.`)))).toThrow('Field 500 is 10,000 bytes long');
  });

  it('writes a record of 99,999 bytes and refuses one of 100,000', () => {
    const sized = (last: number) => recordOf(...Array(10).fill(note('x'.repeat(9000))), note('x'.repeat(last)));
    expect(writeIso2709(sized(9786))).toHaveLength(99_999);
    expect(() => writeIso2709(sized(9787))).toThrow('The record is 100,000 bytes long');
  });

  it.each([
    [note('a\x1eb'), 'Field 500 ‡a has a control character (U+001E) at character 2'],
    [note('a\x1fb'), 'U+001F'],
    [note('a\nb'), 'U+000A'],
    [note('\u{10ffff}'), 'a noncharacter (U+10FFFF)'],
    [note('\ud83d'), 'half of a character'],
    [{ tag: '001', value: '\x1d' }, 'Field 001 has a control character'],
    [{ ...note('a'), ind1: 'é' }, 'first indicator'],
    [{ ...note('a'), subfields: [{ code: '', value: 'a' }] }, 'subfield code'],
    [{ ...note('a'), tag: '50' }, 'The tag "50"'],
    [{ ...note('a'), tag: '008' }, 'cannot have subfields'],
    [{ tag: '245', value: 'a' }, 'needs indicators'],
  ])('refuses %j', (field, message) => {
    expect(() => writeIso2709(recordOf(field))).toThrow(RecordRefused);
    expect(() => writeIso2709(recordOf(field))).toThrow(message);
  });
});

describe('damaged files', () => {
  const good = fileOf(SAMPLE).toString('latin1');

  it.each([
    ['line breaks between records', `\r\n${good}\n`, [], true],
    ['a wrong record length', good.replace('00085', '00080'), ['bad-lengths'], true],
    ['a wrong field length', good.replace('5000022', '5000016'), ['bad-lengths'], true],
    ['a control character', good.replace('Dv', '\tv'), ['control-character'], true],
    ['bytes that are not UTF-8', good.replace('Dv', '\xffv'), ['bad-utf8'], true],
    ['a leader that says MARC-8', good.replace('nam a', 'nam  '), ['wrong-charset'], true],
    ['a broken directory', good.replace('500002', '5'), ['bad-directory'], false],
  ])('reads on past %s', async (_, damaged, rules, readable) => {
    const [first, second] = await read(Buffer.from(damaged + good, 'latin1'));
    expect(first!.notices.map(({ rule }) => rule)).toEqual(rules);
    expect(first!.record !== undefined).toBe(readable);
    expect(second).toMatchObject({ number: 2, record: { fields: SAMPLE.fields }, notices: [] });
  });

  it('says where a file was cut short', async () => {
    const [, last] = await read(Buffer.from(good + good.slice(0, 60), 'latin1'));
    expect(last!.notices).toMatchObject([{ rule: 'truncated-record', message: expect.stringContaining('byte 85') }]);
  });

  it('never throws, and spares the next record, whichever byte is wrong', async () => {
    const property = fc.asyncProperty(fc.nat(good.length - 2), fc.nat(255), async (at, byte) => {
      const bytes = fileOf(SAMPLE, SAMPLE);
      bytes[at] = byte;
      expect((await read(bytes)).at(-1)?.record?.fields).toEqual(SAMPLE.fields);
    });
    await fc.assert(property, { seed: 2709, numRuns: 500 });
  });
});

describe('other tools', () => {
  const folder = mkdtempSync(join(tmpdir(), 'marc-io-'));
  const file = join(folder, 'records.mrc');
  const bytes = fileOf(SAMPLE, recordOf(note('é'.repeat(4997))), ...fc.sample(anyRecord, { seed: 1, numRuns: 30 }));
  writeFileSync(file, bytes);
  afterAll(() => rmSync(folder, { recursive: true }));

  it('yaz-marcdump reads our file and writes the same bytes', (test) => {
    const { stdout, stderr, status } = spawnSync(needTool(test, 'yaz-marcdump'), ['-o', 'marc', file]);
    expect([status, stderr.toString()]).toEqual([0, '']);
    expect(stdout.equals(bytes)).toBe(true);
  });

  it('MARC::Record reads our file without a warning', (test) => {
    const script = '$f = MARC::File::USMARC->in(shift); while ($r = $f->next) { $n++; print $r->warnings } print $n';
    const perl = needPerlModule(test, 'MARC::File::USMARC');
    const run = spawnSync(perl, ['-MMARC::File::USMARC', '-e', script, file], { encoding: 'utf8' });
    expect([run.stdout, run.stderr]).toEqual(['32', '']);
  });
});

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { needPerlModule, needTool } from '../../testing/shared';
import { RecordRefused } from '../errors';
import { fileOf, note, read, recordOf } from './testRecords';
import { writeIso2709 } from './write';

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

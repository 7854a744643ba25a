import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assertWritable } from '../assertWritable';
import { readAndRepair } from './repair';
import { readSound } from './sound';
import { fileOf, note, read, recordOf } from './testRecords';
import { iso2709Writer } from './write';

const ID = { tag: '001', value: '64008616' };
const SAMPLE = recordOf(ID, note('Dvořák, 東京.'), note('Second.'));
const good = fileOf(SAMPLE).toString('latin1');
const readText = (text: string) => read(Buffer.from(text, 'latin1'), 17);
const digits = (value: number, width: number) => String(value).padStart(width, '0');

/** A record of one field with true lengths, whatever its bytes. */
function holding(data: string, tag = '500', coding = 'a') {
  const head = `${tag}${digits(data.length + 1, 4)}00000\x1e`;
  return `${digits(head.length + data.length + 26, 5)}nam ${coding}22${digits(24 + head.length, 5)}   4500${head}${data}\x1e\x1d`;
}

async function expectRepair(damaged: string, rules: string[], fields: unknown) {
  const items = await readText(damaged + good);
  expect(items.map(({ record }) => record?.fields)).toEqual([fields, SAMPLE.fields]);
  expect(items.map(({ notices }) => notices.map(({ rule }) => rule))).toEqual([rules, []]);
  expect(items[1]).toMatchObject({ number: 2, offset: damaged.length });
}

describe('structure', () => {
  it.each([
    ['line breaks', `\r\n${good}`, ['filler']],
    ['a byte order mark', `\xef\xbb\xbf${good}`, ['filler']],
    ['a wrong record length', `00080${good.slice(5)}`, ['bad-lengths']],
    ['lengths in characters', good.replace('500002200009500001200031', '500001600009500001200025'), ['bad-lengths']],
    ['no terminator', good.slice(0, -1), ['missing-terminator']],
    ['a short leader', good.replace('4500', '450'), ['bad-leader', 'bad-lengths']],
    ['a length with no zeros', good.slice(2), ['bad-leader', 'bad-lengths']],
    ['blank leader constants', good.replace('a22', 'a  '), ['leader-constants']],
    ['no directory terminator', good.replace('\x1e', '\x1f'), ['bad-directory']],
    ['dead space', `00108${good.slice(5, -1)}old\x1d`, ['unlisted-data']],
    ['a leader that says MARC-8', good.replace('nam a', 'nam  '), ['wrong-charset']],
  ])('repairs %s', (_, damaged, rules) => expectRepair(damaged, rules, SAMPLE.fields));

  it.each([
    ['500001200031500002200009', ['directory-order']],
    ['500001200025500001600009', ['bad-lengths', 'directory-order']],
  ])('follows a directory out of order: %s', (entries, rules) =>
    expectRepair(good.replace('500002200009500001200031', entries), rules, [ID, SAMPLE.fields[2], SAMPLE.fields[1]]),
  );

  it.each([
    ['a broken directory', good.replace('500002', '5'), ['bad-directory']],
    ['a record cut short', good.slice(0, 80), ['truncated-record']],
    ['a title line', 'Export of May 3\n', ['not-a-record']],
  ])('leaves out %s and reads on', (_, damaged, rules) => expectRepair(damaged, rules, undefined));

  it('says where a file was cut short', async () => {
    const [, last] = await readText(good + good.slice(0, 70));
    expect(last!.notices).toMatchObject([{ rule: 'truncated-record', message: expect.stringContaining('byte 105') }]);
  });

  it('reads an oversize field whole', () => {
    const text = 'x'.repeat(12_000);
    return expectRepair(holding(`  \x1fa${text}`), ['bad-lengths', 'oversize'], [note(text)]);
  });
});

describe('fields', () => {
  it.each([
    ['\x1faText', 'Text', ['missing-indicator']],
    ['  Text', 'Text', ['missing-code']],
    ['  \x1faOne\x1f two\x1f', 'One two', ['stray-delimiter', 'stray-delimiter']],
    ['  \x1f\xc3\xa1Text', 'Text', ['bad-code']],
    ['  \x1faOne\x1f\xce\xbeTwo', 'One ξTwo', ['bad-code']],
    ['  \x1faa\tb\x1ec', 'a b c', ['control-character']],
    ['  \x1faa\x1d b\x1dc', 'a  b c', ['control-character']],
    ['  \x1faa\xef\xbf\xbfb', 'a b', ['control-character']],
    ['  \x1faCaf\xc3\xa9 \x96 bar', 'Café – bar', ['bad-utf8']],
    ['  \x1faCaf\xe2e', 'Cafe\u0301', ['wrong-charset']],
    ['  \x1fa\x1b(NmIR\x1b(B', 'Мир', ['wrong-charset']],
    ['  \x1faM\xfcller\x92s caf\xe9.', 'Müller’s café.', ['wrong-charset']],
    ['  \x1fa\xcc\xee\xf1\xea\xe2\xe0', 'Москва', ['wrong-charset']],
  ])('repairs %j', (data, value, rules) => expectRepair(holding(data), rules, [note(value)]));

  it.each([
    ['Garc\xeda M\xfcller', 'García Müller', ['wrong-charset']],
    ['Caf\xe9 noir', 'Café noir', ['wrong-charset']],
    ['Sally\xeds', 'Sallys\u0315', ['doubtful-charset']],
    ['\xe7us\xe7ug', 'u\u0307su\u0307g', []],
    ['&#x200F;&#xFFFD;', '\u200f\ufffd', []],
    ['a\x1bzb', 'azb', ['bad-escape']],
  ])('reads %j under a MARC-8 leader', (data, value, rules) =>
    expectRepair(holding(`  \x1fa${data}`, '500', ' '), rules, [note(value)]),
  );

  it.each([
    ['1  ', '12', { tag: '001', value: '12' }, 'bad-tag'],
    [' 50', '  \x1faA', { ...note('A'), tag: '050' }, 'bad-tag'],
    ['CAT', '  \x1faA', { ...note('A'), tag: 'CAT' }, 'lettered-tag'],
    ['FMT', 'BK', { tag: 'FMT', value: 'BK' }, 'lettered-tag'],
  ])('takes the tag %j', (tag, data, field, rule) => expectRepair(holding(data, tag), [rule], [field]));
});

describe('any damage', () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0x1b, 0x1d, 0x1e, 0x1f, 0x20, 0x30, 0x31, 0x39));
  const splices = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(byte, { maxLength: 2 })), { maxLength: 3 });

  it.each(['utf8', 'marc8'] as const)('in %s gives writable records and spares the next', async (charset) => {
    const original = (await iso2709Writer(charset))(SAMPLE);
    const property = fc.asyncProperty(splices, async (changes) => {
      const bytes = [...original];
      for (const [at, cut, put] of changes) bytes.splice(at % bytes.length, cut, ...put);
      const items = await read(Buffer.concat([Buffer.from(bytes), fileOf(SAMPLE)]));
      expect(items.at(-1)?.record?.fields).toEqual(SAMPLE.fields);
      for (const { record, notices } of items) {
        if (record) assertWritable(record);
        else expect(notices).toMatchObject([{ severity: 'error' }]);
      }
      // The quick way takes nothing that the careful way would read otherwise.
      const raw = { offset: 0, bytes: Uint8Array.from(bytes.slice(0, -1)), terminated: true };
      const quick = readSound(raw.bytes);
      if (quick) expect(await readAndRepair(raw, [])).toEqual(quick);
    });
    await fc.assert(property, { seed: 2709, numRuns: 600 });
  });
});

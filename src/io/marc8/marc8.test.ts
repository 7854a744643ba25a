import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { needShared, needTool } from '../../testing/shared';
import { byteText, textBytes } from '../bytes';
import { note, recordOf } from '../iso2709/testRecords';
import { iso2709Writer } from '../iso2709/write';
import alphabets from './alphabets.json';
import eastAsian from './eastAsian.json';
import { loadMarc8 } from './marc8';
import { unpack } from './sets';

const { decode, encode } = await loadMarc8();

it.each([
  ['Dvor\u030ca\u0301k', 'Dvo\xe9r\xe2ak'],
  ['Vie\u0323\u0302t', 'Vi\xf2\xe3et'],
  ['t\u0361sar n\u0360g', '\xebt\xecsar \xfan\xfbg'],
  ['t\ufe20 alone', '\xebt alone'],
  ['H₂O x²', 'H\x1bb2\x1bsO x\x1bp2\x1bs'],
  ['Мир\x1fbМ\x1e', '\x1b(NmIR\x1b(B\x1fb\x1b(Nm\x1b(B\x1e'],
  ['α\u0301', '\x1b(S"a\x1b(B'],
  ['一 1', '\x1b$1!0!\x1b(B 1'],
  ['©♭', '\xc3\x1b(B\xa9'],
  ['☃😀', '&#x2603;&#x1F600;'],
  ['ə\u0301', '&#x0259;&#x0301;'],
  ['\x1fa\u0301b', '\x1fa&#x0301;b'],
  ['&#x0041; & co', '&#x0026;#x0041; & co'],
  ['\x98The \x9cend', '\x88The \x89end'],
])('writes and reads %j', (text, bytes) => {
  expect(byteText(encode(text))).toBe(bytes);
  expect(decode(textBytes(bytes))).toEqual({ text, notices: [] });
});

it.each([
  ['é', '\xe2e'],
  ['ớ', '\xe2\xbc'],
  ['o\u031b', '\xbc'],
  ['t\ufe20s\ufe21', '\xebt\xecs'],
])('respells %j', (text, bytes) => expect(byteText(encode(text))).toBe(bytes));

it.each([
  ['\x1b)N\xed\x1b)!E\xa1', 'МŁ', []],
  ['\x1b(Nm\x1fbm', 'М\x1fbm', []],
  ['&#x001E;', '&#x001E;', []],
  ['\x1b$1!0!, !0!.', '一, 一.', ['bad-escape']],
  ['\x1b$1!0\x1fbx', '\ufffd\x1fbx', ['bad-marc8']],
  ["\x1b$1!0!'O'R{'`['_T", '一\ufffd听风云', ['bad-marc8']],
  ["\x1b$1!0!~'R{'`['_T", '一\ufffd听风云', ['bad-marc8']],
  ["\x1b$1!0!~~~'R{'`['_T", '一\ufffd听风云', ['bad-marc8']],
  ['end\x1b', 'end', ['bad-escape']],
])('reads %j', (bytes, text, rules) => {
  expect(decode(textBytes(bytes))).toMatchObject({ text, notices: rules.map((rule) => ({ rule })) });
});

it('loses no text', () => {
  const unit = fc.constantFrom(...'aơé &#x41;жйάאָبّ一が한₂☃😀\u0301\u0323\u031b\u0342\u0670\u3099\u200d\uf900');
  const property = fc.property(fc.string({ unit }), (text) => {
    expect(decode(encode(text)).text.normalize()).toBe(text.normalize());
  });
  fc.assert(property, { seed: 8, numRuns: 600 });
});

it('writes every character of every set so that yaz reads it', { timeout: 60_000 }, async (test) => {
  const characters = [...unpack([...alphabets, ...eastAsian]).values()].flatMap((set) => [...set.values()]);
  // Which mark a half becomes is yaz's own affair.
  const texts = characters.flatMap(({ text, combining }) =>
    /[\ufe20-\ufe23]/.test(text) ? [] : combining ? `x${text}` : text,
  );
  expect(texts.filter((text) => decode(encode(text)).text !== text)).toEqual([]);
  const write = await iso2709Writer('marc8');
  const file = join(mkdtempSync(join(tmpdir(), 'marc8-')), 'sets.mrc');
  test.onTestFinished(() => rmSync(dirname(file), { recursive: true }));
  writeFileSync(file, Buffer.concat(texts.map((text) => write(recordOf(note(text))))));
  const flags = ['-f', 'marc8', '-t', 'utf8', file];
  const dump = execFileSync(needTool(test, 'yaz-marcdump'), flags, { encoding: 'utf8', maxBuffer: 1 << 24 });
  const theirs = Array.from(dump.matchAll(/^500 {4}\$a (.*)$/gm), ([, text]) => text);
  expect(texts.filter((text, index) => text !== theirs[index])).toEqual([]);
});

it('reads the lines of pymarc’s test text as their UTF-8 twins', (test) => {
  const file = (name: string) => readFileSync(needShared(test, `data/files/pymarc/${name}`));
  expect(decode(file('test_marc8.txt')).text.normalize()).toBe(file('test_utf8.txt').toString().normalize());
});

it('fetches the East Asian table only for bytes that call for it', async () => {
  const bytes = textBytes('\x1b$1!0!');
  expect((await loadMarc8(textBytes('\xe2e'))).decode(bytes).text).toBe('\ufffd');
  expect((await loadMarc8(bytes)).decode(bytes).text).toBe('一');
});

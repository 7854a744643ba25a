import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { keyedFields } from '../testing/keyed';
import { fixturePath } from '../testing/shared';
import { compile } from './compile';
import { suggestTags } from './suggestTags';
import { looksLikeWorksheetText, parsePastedLines, parseWorksheetText, writeWorksheetText } from './text';
import { toWorksheet } from './toWorksheet';

const cells = (text) => parseWorksheetText(text)[0].sheet.lines.map(({ tag, data }) => [tag, data]);

describe('worksheet text', () => {
  it.each([
    ['245 1 Two plays', '245 1', 'Two plays'],
    ['300 98 p.', '300', '98 p.'],
    ['650 _0 Art', '650 _0', 'Art'],
    ['STO SGN Art--History', 'STO SGN', 'Art--History'],
    ['MPS  Smith, John', 'MPS', 'Smith, John'],
    ['MPS Smith,  John', 'MPS', 'Smith,  John'],
    ['TIL\tOne\n  two', 'TIL', 'One two'],
    ['TIL\n\tOne', 'TIL', 'One'],
    ['XYZ\tKept', 'XYZ', 'Kept'],
  ])('divides %j', (text, tag, data) => expect(cells(text)).toEqual([[tag, data]]));

  it('ends a sheet at a blank line, and skips a title with a notice', () => {
    const sheets = parseWorksheetText('Drawer 12, keyed in May\r\nTIL\tA\r\n\r\n\r\nTIL\tB\r\nFFD\trules=marc21');
    expect(sheets.map(({ sheet, line }) => [sheet.rules, line])).toEqual([
      ['marc2', 2],
      ['marc21', 5],
    ]);
    expect(sheets[0].notices[0]).toContain('Drawer 12');
  });

  it('is not misled by a spreadsheet’s title cell or a stray space', () => {
    const [{ sheet }, ...rest] = parseWorksheetText('Drawer 12\t\n\t\nTIL\tA\n FFD\t4=X');
    expect([sheet.lines.length, sheet.boxes, rest]).toEqual([1, { 4: 'X' }, []]);
  });

  it('refuses a newer version', () => expect(() => parseWorksheetText('TIL\tA\nFFD\tversion=2')).toThrow(/newer/));

  it('opens version 1 whole, and writes it back the same', () => {
    const text = readFileSync(fixturePath('worksheet-text.v1.txt'), 'utf8');
    const sheets = parseWorksheetText(text).map(({ sheet }) => sheet);
    expect(sheets[0].boxes).toEqual({ 4: 'X', 10: 'Library science', entered: '1968-01-15' });
    expect(keyedFields(sheets[1])).toEqual(['=001  \\12\\', '=245  10$aA {dollar} sign$b']);
    expect(writeWorksheetText(sheets)).toBe(text);
  });

  it('is told from prose', () => {
    expect(looksLikeWorksheetText('Dear all,\nthe drawer is done.\nSet it aside.')).toBe(false);
    expect(parsePastedLines('Set in Ohio,\nand told by a child.', 'marc2')).toBeUndefined();
    expect(parsePastedLines('MPS Smith\nTILX A title\nFFD 4=X', 'marc2')).toMatchObject({
      lines: { length: 2 },
      boxes: { 4: 'X' },
    });
  });
});

describe('record to worksheet to record', () => {
  const bits = [
    '$',
    '#',
    '‡',
    '†',
    '\\',
    ' ',
    '\u00a0',
    '␣',
    '{dollar}',
    '{U+0041}',
    '{',
    'a',
    '4',
    'é',
    'e\u0301',
    '\t',
    '\x1f',
    '𠀀',
    '--',
  ];
  const text = fc.array(fc.constantFrom(...bits), { maxLength: 7 }).map((parts) => parts.join(''));
  const sign = fc.constantFrom(...'a019 _#$\\|é');
  const subfields = fc.array(fc.record({ code: sign, value: text }), { maxLength: 3 });
  const field = fc.oneof(
    fc.record({ tag: fc.constantFrom('001', '007', '008', 'FMT'), value: text }),
    fc.record({
      tag: fc.constantFrom('041', '100', '245', '260', '650', '999', 'CAT', 'SUT', '009'),
      ind1: sign,
      ind2: sign,
      subfields,
    }),
  );

  it.each(['marc2', 'marc21'])('changes nothing under %s, even by way of text', (rules) => {
    fc.assert(
      fc.property(fc.array(field, { maxLength: 5 }), (fields) => {
        const record = { leader: '01234cam  2200205 a 4500', fields };
        const [{ sheet }] = parseWorksheetText(writeWorksheetText([toWorksheet(record, rules)]));
        expect(compile(sheet).record).toEqual(record);
      }),
      { seed: 1968, numRuns: 600 },
    );
  });
});

describe('tag completion', () => {
  it.each([
    ['subject person', 'SUP'],
    ['til', 'TIL'],
    ['sub', 'SUT'],
    ['260', '260'],
    ['isbn', 'SBN'],
    ['STO SG', 'STO SGN'],
  ])('offers for %s %s', (typed, tag) => {
    expect(suggestTags(typed, 'marc2')[0].tag).toBe(tag);
  });
});

import { describe, expect, it } from 'vitest';
import { sheetOf } from '../../testing/keyed';
import { compile } from '../../worksheet/compile';
import { withSearchCode } from '../../worksheet/fillSearchCode';
import { sampleSheet } from '../../worksheet/sample';
import { toWorksheet } from '../../worksheet/toWorksheet';
import { compareRecords } from './compare';
import { CardIndex, duplicatesAmong, sameCard } from './duplicates';
import { identityOf } from './identity';
import { codeMatcher } from './match';
import { keyedCodes, searchCode } from './searchCode';

type Lines = [string, string][];
const recordOf = (...lines: Lines) => compile(sheetOf(...lines), { localNumber: 1 }).record;
const codeOf = (...lines: Lines) => searchCode(recordOf(...lines)) ?? '';
const TITLE: [string, string] = ['TIL', 'Walden.'];

describe('every example of Appendix VI', () => {
  it.each([
    ['MPS', 'Ward, Mrs. Humphrey', 'wardh_'], // Garbled: the scan drops the blank, "wardh".
    ['MPS', 'Edison, Thomas A.', 'edista'],
    ['MPS', 'Huxley, Aldous, ed.', 'huxla_'], // Garbled: "huxla".
    ['MPF', 'Alexander the great', 'alexan'],
    ['MPF', 'James, King of England', 'james_'], // Garbled: a stroke for the blank, "james/".
    ['MCN', 'Library of Congress.', '______'],
  ])('author %s %s', (tag, name, part) => expect(codeOf([tag, name], TITLE).slice(0, 6)).toBe(part));

  it.each([
    ['The Vicar of Wakefield Church', 'vcwkch'],
    ['The Vicar of Wakefield', 'vcwkef'],
    ['The Vicar of Wake', 'vcwke_'], // Garbled: "vcwke/".
    ['The Vicar of?', 'vcarof'],
    ['Two-toned cadillac', 'twtncd'],
    ['Battle of 1066', 'bt1066'],
    ['Europe 1915-1945', 'rp1919'],
    ['The 9th symphony', '9tsymp'],
    ['Charles II', 'charle'],
    ['96 [i.e. ninety-six] years ago', '96yrsa'], // Garbled: the scan has five characters, "96yrs".
    ['The free [and] mighty', 'frndmg'],
  ])('title %s', (title, part) => expect(codeOf(['TIL', title]).slice(6, 12)).toBe(part));

  it.each([
    ['New York, London', 'n'],
    ['Garden City, N.Y.', 'g'],
    ['The Hague', 't'],
    ['[n.p.]', '_'],
  ])('place %s', (place, part) => expect(codeOf(TITLE, ['PLA', place])[12]).toBe(part));

  it.each([
    ['1966', '966'],
    ['1966, c1965', '966'],
    ['c1966', '966'],
    ['1966, 1965', '966'],
    ['[n.d.]', '___'],
  ])('date %s', (date, part) => expect(codeOf(TITLE, ['DAT', date]).slice(13)).toBe(part));
});

it.each([
  ['Poe, Edgar Allan', 'Poems, old and new.', '1965 [c1966]', 'poe_eapms____965'],
  ["O'Neill, Eugene", "Mr. Smith's war", '1961-65.', 'oneie_mrsmwr_965'],
  ['Balzac, Honoré de', 'Le père Goriot', '[196-?]', 'balzh_prgrio_96_'],
])('where the Appendix is silent: %s', (name, title, date, code) => {
  expect(codeOf(['MPS', name], ['TIL', title], ['DAT', date])).toBe(code);
});

it('finds by the start of a code, with blanks matching anything', () => {
  const codes = ['carsrlslsprib962', 'carsr_slsprib962', '______slsprin970'];
  const found = (typed: string) => codes.map(codeMatcher(typed));
  expect(found('CARSRL')).toEqual([true, true, false]);
  expect(found('//////slspri')).toEqual([true, true, true]);
  expect(found('carsrxslspri_962')).toEqual([false, true, false]);
});

it('fills SCO once, on a preprinted line if there is one, and keeps a keyed code', () => {
  const filled = withSearchCode(sampleSheet());
  expect(filled.lines.at(-1)).toMatchObject({ tag: 'SCO', data: 'carsrlslsprib962' });
  expect(withSearchCode(filled)).toBe(filled);
  expect(withSearchCode(sheetOf(['sco', ''], TITLE)).lines[0]?.data).toBe('______wlden_____');
  const both = compile(withSearchCode(sheetOf(['SCO', 'thorhd'], TITLE)));
  expect(keyedCodes(both.record)).toEqual(['thorhd', '______wlden_____']);
  expect(both.problems.filter(({ tag, severity }) => tag === '039' && severity !== 'note')).toEqual([]);
  const imported = withSearchCode(toWorksheet(compile(sampleSheet()).record, 'marc2'));
  expect(
    compile(imported)
      .record.fields.map(({ tag }) => tag)
      .slice(0, 4),
  ).toEqual(['001', '008', '039', '050']);
  const modern = { ...sampleSheet(), rules: 'marc21' as const };
  expect(withSearchCode(modern)).toBe(modern);
});

describe('the same card', () => {
  const card = (...lines: Lines) => identityOf(recordOf(['MPS', 'Thoreau, Henry David'], TITLE, ...lines));

  it.each<[Lines, Lines, string | undefined]>([
    [[['CRD', '64-8616']], [['CRD', '64-008616 rev']], 'card number'],
    [[['CRD', '64-8616']], [['CRD', '65-1']], undefined],
    [[['SBN', '306-40615-2']], [['SBN', '9780306406157']], 'ISBN'],
    [[['SBN', '0306406152']], [['SBN', '0140390448']], undefined],
    [[['CRD', '64-8616']], [['DAT', '1854']], 'search code'],
    [[['DAT', '1910']], [['DAT', '1854']], undefined],
    [[['EDN', '2d ed.']], [['EDN', '3d ed.']], undefined],
  ])('%j and %j: %s', (one, other, reason) => expect(sameCard(card(...one), card(...other))).toBe(reason));

  it('is found across formats, but not between two bodies’ annual reports', () => {
    const [old, modern] = (['marc2', 'marc21'] as const).map((rules) => compile({ ...sampleSheet(), rules }).record);
    expect(sameCard(identityOf(old!), identityOf(modern!))).toBe('card number');
    const report = (body: string) => identityOf(recordOf(['MCN', body], ['TIL', 'Annual report.']));
    expect(sameCard(report('Ford Foundation.'), report('Red Cross.'))).toBeUndefined();
    expect(sameCard(report('Red Cross.'), report('Red Cross'))).toBe('search code');
  });

  it('never joins two editions through a card with no number', () => {
    const cards = [card(['CRD', '64-1']), card(), card(['CRD', '65-1'])].map((identity, at) => ({ identity, at }));
    expect(duplicatesAmong(cards).map(({ other, card }) => `${other.at}${card.at}`)).toEqual(['01', '12']);
    const index = new CardIndex<(typeof cards)[number]>();
    cards.forEach((each) => index.add(each));
    index.remove(cards[0]!);
    expect([...index.matches(card())].map(({ other }) => other.at)).toEqual([2, 1]);
  });

  it('is compared field by field, like with like', () => {
    const rows = compareRecords(recordOf(['GEN', 'A.'], ['GEN', 'B.']), recordOf(['GEN', 'B.']));
    expect(rows.filter(({ left, right }) => left !== right)).toEqual([{ tag: '500', left: '__ ‡a A.', right: '' }]);
  });
});

import { describe, expect, it } from 'vitest';
import { mrkLine } from '../io/mrk';
import { rulesOf } from '../record/format';
import { isError } from '../record/problem';
import { controlField } from '../record/record';
import { compile } from './compile';
import { parseWorksheetText } from './text';
import { toWorksheet } from './toWorksheet';
import { underRules } from './underRules';

const sheetOf = (text: string) => ({ ...parseWorksheetText(text)[0]!.sheet, rules: 'marc21' as const });
const compiled = (text: string) => compile(sheetOf(text), { entered: '2001-02-03' });
const lines = (text: string) =>
  compiled(text)
    .record.fields.filter(({ tag }) => tag > '009')
    .map(mrkLine);
const fixed = (text: string, tag = '008') => controlField(compiled(text).record, tag)?.value;

describe('lines under MARC 21', () => {
  it.each([
    ['100\tLloyd George, David.\n245\tThe war.', '=100  1\\$aLloyd George, David.', '=245  14$aThe war.'],
    ['245\tLe monde.\nLAN\tFRE', '=245  03$aLe monde.'],
    ['264\tRome', '=264  \\1$aRome'],
    ['650\tCats.\n655\tNovels. ‡2 lcgft', '=650  \\0$aCats.', '=655  \\7$aNovels.$2lcgft'],
    ['700\tDoe, Jane, ‡e illustrator.', '=700  1\\$aDoe, Jane,$eillustrator.'],
    ['MEP\tDoe, J. $q (Jane), $ 1900-', '=100  1\\$aDoe, J.$q(Jane),$d1900-'],
    ['SUT\tCats ‡v Fiction.', '=650  \\0$aCats$vFiction.'],
    ['SET\tRivers ; $ 2\nGEN\tNote.', '=490  1\\$aRivers ;$v2', '=500  \\\\$aNote.', '=830  \\0$aRivers ;$v2'],
    ['MEP\tDoe, J. Mary $ (Jane Mary), $ 1900-', '=100  1\\$aDoe, J. Mary$q(Jane Mary),$d1900-'],
    ['MEP\tDoe, John $ (Poet)', '=100  1\\$aDoe, John$c(Poet)'],
    [
      'SUT\tCats--France--Juvenile literature--Bibliography.',
      '=650  \\0$aCats$zFrance$vJuvenile literature$vBibliography.',
    ],
    ['SUT\tCats--Fiction--History and criticism.', '=650  \\0$aCats$xFiction$xHistory and criticism.'],
    ['SUT\tWelsh language--Dictionaries--Breton.', '=650  \\0$aWelsh language$vDictionaries$xBreton.'],
    ['SUT SUX\tCats--Fiction.', '=650  \\0$aCats$xFiction.'],
    ['SEU\tRivers, $ 0317-8471 ; $ v. 2', '=490  0\\$aRivers,$x0317-8471 ;$vv. 2'],
    ['SEU\tRivers ; $ 1975-1976', '=490  0\\$aRivers ;$v1975-1976'],
    ['TIL\tRivers / $ Jane Doe.', '=245  00$aRivers /$cJane Doe.'],
    ['TIL\tRivers / $$ Jane Doe.', '=245  00$aRivers /$cJane Doe.'],
    ['COL\t98 p. ; $ 24 cm. + $ 1 map.', '=300  \\\\$a98 p. ;$c24 cm. +$e1 map.'],
    ['IMP\tOxford ; $ Totowa : $ Ginn', '=260  \\\\$aOxford ;$aTotowa :$bGinn'],
    ['CRD\t64-8616', '=010  \\\\$a   64008616 '],
    ['100\tDoe, Jane.\nFFD\t20=X', '=100  1\\$aDoe, Jane.', '=600  10$aDoe, Jane.'],
    ['MPSX\tDoe, Jane.\nSUP\tDoe, Jane.', '=100  1\\$aDoe, Jane.', '=600  10$aDoe, Jane.'],
  ])('%j', (text, ...fields) => {
    expect(lines(text)).toEqual(fields);
  });

  it('shows the MARC 21 tag of a mnemonic line, keyed or preprinted', () => {
    const { lines: readings } = compiled('SET\tRivers\nSAT\t\nAEP\t');
    expect([...readings.values()].map(({ numeric }) => numeric)).toEqual(['490 1_', '830 _0', '700 0_']);
  });

  it('puts a problem on the characters that were typed', () => {
    const { problems } = compiled('TIL\tTitle.\nMMN\tCongress, $ 2d  meeting');
    expect(problems.map(({ place }) => place)).toContainEqual(expect.objectContaining({ cell: 'data', from: 14 }));
  });
});

describe('boxes under MARC 21', () => {
  it('writes MARC 21 codes', () => {
    const text = 'MPSX\tDoe, Jane.\nTIL\tLife.\nIMP\tBoston : # Ginn, # 1967, c1965.\nLAN\tENG\nFFD\t1=X 9=X 17=B';
    expect(fixed(text)).toBe('010203t19671965mau      b   o000 0aeng d');
    expect(compiled(text).record.leader.slice(17, 19)).toBe('1i');
    expect(compiled(text).problems.filter(isError)).toEqual([]);
    expect(fixed('TIL\tUndated.')?.slice(6, 15)).toBe('nuuuuuuuu');
  });

  it('lays a position over an imported line and changes nothing else', () => {
    const { record } = compiled('TIL\tA.\n007\tta\nFFD\t008/28=f');
    const changed = compile({ ...toWorksheet(record), boxes: { 1: 'X', 'LDR/17': '7', '007/01': 'b' } }).record;
    expect(changed.leader[17]).toBe('7');
    expect(changed.fields).toEqual(record.fields.map((each) => (each.tag === '007' ? { ...each, value: 'tb' } : each)));
  });

  it('keeps the meaning of the date key and the contents when a sheet changes its rules', () => {
    const old = { ...sheetOf('TIL\tA.\nFFD\t4=X 11=c 17=AE'), rules: 'marc2' as const };
    expect(underRules(old, 'marc21').boxes).toEqual({ 4: 'X', 11: 'T', 17: 'BD' });
    expect(underRules(sheetOf('TIL\tA.\nFFD\t11=T 17=BJ'), 'marc2').boxes).toEqual({ 11: 'C', 17: 'A' });
    expect(underRules(sheetOf('TIL\tA.\nFFD\t17=-'), 'marc2').boxes).toEqual({ 17: '-' });
  });

  it('follows the type of material', () => {
    const text = 'TIL\tA map.\nFFD\ttype=E 008/25=a 007/00=a 007/01=j 4=X';
    expect(fixed(text)?.slice(18, 35)).toBe('|||||||a|||||||||');
    expect(fixed(text, '007')).toBe('aj |||||');
    expect(compiled(text).problems.map(({ rule }) => rule)).toContain('box-for-books');
  });

  it('refuses what a position cannot hold, and never passes for MARC II', () => {
    const { record, problems } = compiled('TIL\tA.\nFFD\t008/28=1 008/34=1 LDR/17=long 007/05=a');
    expect(rulesOf(record)).toBe('marc21');
    const rules = problems.map(({ rule }) => rule).filter((rule) => rule.includes('box'));
    expect(rules).toEqual(['box-value', 'box-value', 'unknown-box']);
  });
});

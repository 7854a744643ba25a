import { describe, expect, test } from 'vitest';
import { COUNTRIES, OBSOLETE_COUNTRIES } from '../../src/rules/codes/countries';
import { BOXES, boxChoices } from '../../src/worksheet/boxes/boxTable';
import { namesOf, offerOne, offerSeveral, withCode } from './choices';

const choicesOf = (id: string) =>
  boxChoices(
    BOXES.find((box) => box.id === id)!,
    'marc2',
  )!;

describe('a box of one code', () => {
  test.each([
    ['new york', 'nyu'],
    ['NYU', 'nyu'],
    ['germany', 'gw'],
    ['georgia', 'gau'],
    ['guinea', 'gv'],
    ['cote d', 'iv'],
    ['new ', undefined],
    ['nyx', undefined],
    ['-', undefined],
  ])('%s means %s', (text, code) => {
    expect(offerOne(text, COUNTRIES).meant).toBe(code);
  });

  test('a code, current or obsolete, is never taken for another', () => {
    for (const code of COUNTRIES.keys()) expect(offerOne(code, COUNTRIES).meant).toBe(code);
    for (const code of OBSOLETE_COUNTRIES.keys()) expect([code, undefined]).toContain(offerOne(code, COUNTRIES).meant);
  });
});

describe('a box of several codes', () => {
  const illustrations = choicesOf('15');

  test.each([
    ['maps', '', 'b'],
    ['charts', '', 'd'],
    ['AB plates', 'AB', 'f'],
    ['Bport', 'B', 'c'],
    ['fac', 'fac', undefined],
    ['pla', '', undefined],
    ['am', 'a', undefined],
  ])('%s keeps %s and means %s', (text, kept, meant) => {
    const offer = offerSeveral(text, illustrations);
    expect([offer.kept, offer.meant]).toEqual([kept, meant]);
  });

  test('codes are kept in order of precedence and named', () => {
    expect(withCode('f a', 'b', true)).toBe('ABF');
    expect(withCode('ABF', 'b', false)).toBe('AF');
    expect(namesOf('Ab', illustrations, true)).toBe('Illustrations, Maps');
    expect(namesOf('AZ', illustrations, true)).toBe('');
  });
});

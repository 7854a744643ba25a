import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { needShared } from '../../testing/shared';
import { COUNTRIES, OBSOLETE_COUNTRIES } from './countries';
import { foldName } from './foldName';
import { languageByName, LANGUAGES, OBSOLETE_LANGUAGES } from './languages';

describe.each([
  ['languages', LANGUAGES, OBSOLETE_LANGUAGES],
  ['countries', COUNTRIES, OBSOLETE_COUNTRIES],
])('%s', (name, current, obsolete) => {
  it('has every code of the Library of Congress list', (test) => {
    const xml = readFileSync(needShared(test, `data/tables/${name}.xml`), 'utf8');
    const listed = [...xml.matchAll(/<code[^>]*>([a-z]+)<\/code>/g)].map((match) => match[1]!);
    expect(listed.length).toBeGreaterThan(300);
    expect(listed.filter((code) => !current.has(code) && !obsolete.has(code))).toEqual([]);
  });

  it('replaces an obsolete code only with a current one', () => {
    expect([...obsolete].filter(([code, { use }]) => current.has(code) || (use && !current.has(use)))).toEqual([]);
  });
});

it.each([
  ['English', 'eng'],
  ['old french', 'fro'],
  ['GREEK', 'gre'],
  ['Irish', 'gle'],
  ['Martian', undefined],
])('knows the language %s as %s', (name, code) => expect(languageByName(name)).toBe(code));

it.each([
  ['Côte d’Ivoire', 'cote divoire'],
  [' Łódź, Poland. ', 'lodz poland'],
  ['Kazanʹ', 'kazan'],
  ['Þingvellir', 'thingvellir'],
])('folds %s to %s', (name, folded) => expect(foldName(name)).toBe(folded));

import { expect, it } from 'vitest';
import { newLine, type Worksheet } from '../../src/worksheet/worksheet';
import { complete } from './complete';
import { headingsOn } from './heading';
import { createHeadingIndex } from './headingIndex';

const sheet = (...rows: [string, string][]): Worksheet => ({
  rules: 'marc2',
  boxes: {},
  lines: rows.map(([tag, data]) => newLine(tag, data)),
});

function keyed() {
  const index = createHeadingIndex();
  [
    sheet(['700 10', 'Dvořák, Antonín, ‡d 1841-1904, ‡e comp.'], ['IMP', 'Boston, # Little, Brown, # 1950.']),
    sheet(['MPS', 'Dvorak, John.'], ['650 _0', 'Libraries ‡x Automation ‡z Ohio.']),
    sheet(['600 10', 'Dvořák, Antonín, ‡d 1841-1904 ‡x Bibliography.'], ['260 0_', 'Paris, ‡b Éditions $ & Cie,']),
  ].forEach((each, at) => index.set(String(at), headingsOn(each)));
  return index;
}

it.each([
  ['MEP', 'dvor', ['Dvořák, Antonín, $ 1841-1904.', 'Dvorak, John.']],
  ['700 1_', 'Dvorak, A', ['Dvořák, Antonín, ‡d 1841-1904.']],
  ['100', 'Dvorak, Antonin, $d 18', ['Dvořák, Antonín, $d 1841-1904.']],
  ['SUP', 'Dvorak, A', ['Dvořák, Antonín, $ 1841-1904.', 'Dvořák, Antonín, $ 1841-1904--Bibliography.']],
  ['SUT', 'libr', ['Libraries.', 'Libraries--Automation--Ohio.']],
  ['650', 'Libraries ‡x au', ['Libraries ‡x Automation ‡z Ohio.']],
  ['IMP', 'New York, # lit', ['New York, # Little, Brown']],
  ['PUB', 'lit', ['Little, Brown']],
  ['264 _1', 'bos', ['Boston']],
  ['SUT', 'Libraries.', []],
  ['TIL', 'Libr', []],
  ['MEP', 'D', []],
])('on %s, "%s" is completed in the form of the line', (tag, typed, offered) => {
  expect(complete(keyed(), tag, typed, 'marc2')).toEqual(offered);
});

it('forgets what a sheet no longer holds', () => {
  const index = keyed();
  index.set('1', []);
  expect(complete(index, 'MEP', 'Dvorak, J', 'marc2')).toEqual([]);
});

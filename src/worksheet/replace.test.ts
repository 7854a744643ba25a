import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dataFields } from '../record/record';
import { compile } from './compile';
import { replacer, unknownTag } from './replace';
import { newLine } from './worksheet';

const sheetOf = (tag: string, data: string) => ({ rules: 'marc2' as const, lines: [newLine(tag, data)], boxes: {} });
const plain = { matchCase: false, tags: '', codes: '' };

test.each([
  ['IMP', 'York, # York Press, # 1967.', { find: 'york', replace: 'Hull', codes: 'b' }, 'York, # Hull Press, # 1967.'],
  ['IMP', 'York, # York Press,', { find: 'York', replace: 'Hull', tags: 'pla' }, 'Hull, # York Press,'],
  ['SUT', 'Cookery--Cookery.', { find: 'Cookery', replace: 'Cooking', tags: '6xx' }, 'Cooking--Cooking.'],
  ['SUT', 'Cookery.', { find: 'Cookery', replace: 'Cooking', tags: '245, 7XX' }, 'Cookery.'],
  ['GEN', 'Bob and bob.', { find: 'bob', replace: '$&', matchCase: true }, 'Bob and \\$&.'],
  ['245 10', 'Bob ‡b bib', { find: 'b', replace: 'p' }, 'pop ‡b pip'],
  ['500', 'Costs \\$4 (a.b)', { find: '$4 (a.b)', replace: 'little' }, 'Costs little'],
  ['500', 'Cafe\u0301 cafe', { find: 'café', replace: 'Inn' }, 'Inn cafe'],
  ['500', 'Cafe\u0301 cafe', { find: 'cafe', replace: 'inn' }, 'Cafe\u0301 inn'],
  ['IMP', 'York, # Acme,', { find: 'Acme', replace: 'Press #1' }, 'York, # Press \\#1,'],
  ['MPS', 'Roe, Al, $ $ 1923-', { find: 'Al', replace: 'Jo' }, 'Roe, Jo, $ $ 1923-'],
  ['SET', '(Tracts, # no. 2)', { find: 'Tracts', replace: 'Papers' }, '(Papers, # no. 2)'],
  ['008', '680115s1967', { find: '1967', replace: '67' }, '680115s1967'],
  ['008', '680115s1967', { find: '1967', replace: '1968', tags: '008' }, '680115s1968'],
  ['COL', '9 p. $ illus. $ 24 cm.', { find: 'illus.', replace: '' }, '9 p. $  $ 24 cm.'],
])('%s %s with %j', (tag, data, asked, after) => {
  expect(replacer({ ...plain, ...asked })(sheetOf(tag, data)).lines[0]?.data).toBe(after);
});

test('whatever the replacement holds, it stays text in its own subfield', () => {
  const pieces = fc.constantFrom('$', '#', '‡', '†', '\\', '-', '—', 'b', 'b c', '1', '{dollar}', '␣', '$&');
  const lines = fc.constantFrom(['650 0', 'Art‡xQQ‡yNow'], ['SUT SUX SUY', 'Art--QQ--Now'], ['COL', '9 p.$QQ$Now']);
  fc.assert(
    fc.property(lines, fc.array(pieces, { minLength: 1, maxLength: 5 }), ([tag, data], typed) => {
      const replace = typed.join('');
      const { record } = compile(replacer({ ...plain, find: 'QQ', replace })(sheetOf(tag, data)));
      const values = dataFields(record, /^[36]/)[0]?.subfields.map(({ value }) => value);
      expect(values?.slice(1)).toEqual([replace, 'Now']);
    }),
    { seed: 3, numRuns: 1000 },
  );
});

test('a word that is no tag is named', () => {
  expect([unknownTag('6xx, TIL LDR'), unknownTag('650 65')]).toEqual([undefined, '65']);
});

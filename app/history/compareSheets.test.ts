import { expect, test } from 'vitest';
import { newLine } from '../../src/worksheet/worksheet';
import { compareSheets } from './compareSheets';

test('a change of words, tag, box or rules is each a difference', () => {
  const [author, title, note] = [newLine('MPS', 'Marsh, Ada.'), newLine('TIL', 'Tides.'), newLine('GEN', 'Maps.')];
  const earlier = { rules: 'marc2' as const, lines: [author, title, note], boxes: { 4: 'X' } };
  const lines = [author, { ...title, data: 'Tide tables.' }, { ...note, tag: 'BIB' }, newLine('SUT')];
  expect(compareSheets(earlier, { rules: 'marc21', lines, boxes: {} })).toEqual([
    { name: 'MPS', was: 'Marsh, Ada.', now: 'Marsh, Ada.' },
    { name: 'TIL', was: 'Tides.', now: 'Tide tables.' },
    { name: 'GEN', was: 'Maps.' },
    { name: 'BIB', now: 'Maps.' },
    { name: expect.stringMatching(/^Box 4 /), was: 'X' },
    { name: 'Rules', was: 'MARC II', now: 'MARC 21' },
  ]);
});

import { expect, it } from 'vitest';
import { cardText } from '../print/cardText';
import { compile } from '../worksheet/compile';
import { COURSE } from './course';
import { makeSet } from './exerciseSet';
import { grade } from './grade';
import { sheetFromText } from './sheetText';
import { modelRecord, modelSheet, startingSheet } from './task';

const ALL = COURSE.flatMap(({ exercises }) => exercises);
const named = (name) => ALL.find(({ topic, id }) => `${topic}/${id}` === name);
const keyed = (name, text) => grade(named(name), sheetFromText(text, 'marc2'));
const said = ({ marks }) => marks.filter(({ kind }) => kind !== 'right').map(({ message }) => message);

it.each(['whole-cards/novel', 'whole-cards/government'])('%s wants the box that its prompt tells', (name) => {
  const { marks } = grade(named(name), { ...modelSheet(named(name), 'mnemonic'), boxes: {} });
  expect(marks.filter(({ kind }) => kind !== 'right')).toMatchObject([{ kind: 'box' }]);
});

it.each(['mnemonic', 'numeric'])('takes a bare 700 for a joint author on a %s sheet', (notation) => {
  const sheet = startingSheet(named('added-entries/joint-author'), notation);
  const { score, marks } = grade(named('added-entries/joint-author'), {
    ...sheet,
    lines: [{ ...sheet.lines[0], tag: '700' }],
  });
  expect(score).toBe(1);
  expect(marks[0].remark).toContain('key 700 10');
});

it.each([
  ['mnemonic', /should be MMN \(111\), .*not MCN \(110\)/],
  ['numeric', /should be 111, .*not 110/],
])('names both %s tags, and the missing delimiters on the same line', (notation, tags) => {
  const proof = named('meetings/meeting-proof');
  expect(said(grade(proof, startingSheet(proof, notation)))).toEqual([
    expect.stringMatching(tags),
    expect.stringContaining('that is 4, and your line has 2'),
  ]);
});

it('says why the marks that a card adds are not keyed', () => {
  expect(said(keyed('uniform-titles/drop-the-brackets', '2401  [Symphony, no. 5, op. 67, C minor]'))).toEqual([
    expect.stringMatching(/^Leave out the brackets: they are added when a card is printed/),
  ]);
  const tracing = '70021  I. Lowe-Porter, Helen Tracy, ‡d 1876-1963, ‡e tr.';
  expect(said(keyed('added-entries/translator', tracing))).toEqual([expect.stringMatching(/^Leave out the numerals/)]);
});

it('prints no local number on a card, from a lesson or from a batch that was exported and read back', () => {
  const sheet = sheetFromText('TIL  Tides.\nIMP  Boston, # Quay, # 1961.\nCOL  9 p. $$ 21 cm.', 'marc2');
  const local = compile(sheet).record.fields.find(({ tag }) => tag === '001').value;
  expect(local).toContain('mws');
  const readBack = { ...sheet, lines: [{ id: 'n', tag: '001', data: local }, ...sheet.lines] };
  const { set } = makeSet([sheet, readBack], { title: 'T', kinds: ['card'], count: 2, seed: 1 });
  expect(set.exercises).toHaveLength(2);
  for (const exercise of [...ALL, ...set.exercises])
    expect(JSON.stringify([cardText(modelRecord(exercise)), exercise.answer])).not.toContain('mws');
});

it.each([
  ['mnemonic', 'numeric'],
  ['numeric', 'mnemonic'],
])('takes the other kind of tag on every %s sheet that is given to be tagged', (given, other) => {
  const refused = ALL.filter(({ kind }) => kind === 'tag').flatMap((exercise) => {
    const [sheet, { lines: tags }] = [startingSheet(exercise, given), modelSheet(exercise, other)];
    if (tags.length !== sheet.lines.length) return [];
    const lines = sheet.lines.map((line, at) => ({ ...line, tag: tags[at].tag }));
    return said(grade(exercise, { ...sheet, lines })).map((message) => `${exercise.id}: ${message}`);
  });
  expect(refused).toEqual([]);
});

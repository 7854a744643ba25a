import { expect, it } from 'vitest';
import { grade } from './grade';
import { readLesson } from './lesson';
import { sheetFromText } from './sheetText';
import { hintsFor, startingSheet } from './task';

const exercise = (kind, answer, more = {}) => ({
  id: 'a',
  kind,
  prompt: 'Do it.',
  answer,
  also: [],
  hints: [],
  rules: 'marc2',
  topic: 't',
  ...more,
});
const graded = (task, text) => grade(task, sheetFromText(text, task.rules));
const faults = (task, text) =>
  graded(task, text)
    .marks.map(({ kind }) => kind)
    .filter((kind) => kind !== 'right');
const drawn = (spans) => spans.map(({ text, differs }) => (differs ? `[${text}]` : text)).join('');

const NAME = 'MPS  Brontë, Emily, $ 1818-1848.';
const IMPRINT = 'IMP  New York, # Harper, # 1967.';
const SUBJECTS = 'STO SGN  Libraries-- Automation.\nSUT  Cataloging.';
const TITLE = 'TILX  Wuthering Heights. $$ By Emily Brontë.';

it.each([
  [NAME, 'MEPS  Brontë, Emily,$$1818-1848.', []],
  [NAME, '10010  Brontë, Emily, ‡d 1818-1848.'.normalize('NFD'), []],
  [NAME, 'mep  Brontë,  Emily, $ 1818-1848.', []],
  [IMPRINT, 'PLA  New York,\nPUB  Harper,\nDAT  1967.', []],
  [SUBJECTS, 'STO  Cataloging.\nSUT  Libraries\nSUX  Automation.', []],
  ['CRD  64-8616', '001  64-8616', []],
  ['LAN  ENG', '041 0  eng', []],
  [NAME, 'GEN  Brontë, Emily, $ 1818-1848.', ['tag']],
  [NAME, 'XYZ  Brontë, Emily, $ 1818-1848.', ['tag']],
  [NAME, 'XYZ  Brontë, Emliy, 1818-1848.', ['tag', 'delimiter', 'typo']],
  [NAME, 'XYZ  Brontë, Emily, ‡d 1818-1848.', ['tag']],
  [NAME, 'GEN  Brontë, Emily,$1818-1848.', ['tag']],
  [NAME, 'APSA  Brontë, $ Emily, 1818-1848.', ['tag', 'delimiter']],
  ['SUT  Libraries--Automation.', 'GEN  Libraries -- Automation.', ['tag']],
  [NAME, 'MPF  Brontë, Emily, $ 1818-1848.', ['indicator']],
  [NAME, 'MPS  Brontë, Emily, 1818-1848.', ['delimiter']],
  [NAME, '10010  Brontë, ‡d Emily, 1818-1848.', ['delimiter']],
  [NAME, 'MPS  Bronte, Emily, $ 1818-1848.', ['typo']],
  [NAME, 'MPS  Brontë,Emily, $ 1818-1848.', ['typo']],
  [NAME, 'MPM  Brontë, Emliy, 1818-1848.', ['indicator', 'delimiter', 'typo']],
  ['PRI  $4.50', 'PRI  4.50', ['typo']],
  ['GEN  Cover title.', 'GEN  Cover $ title.', ['delimiter']],
  [SUBJECTS, 'SUT  Cataloging.', ['missing']],
  [SUBJECTS, `${SUBJECTS}\nSUT  Cataloging.`, ['extra']],
  [SUBJECTS, 'SUT  Catalogign.\nSUG SGN  Libraries-- Automation.', ['tag', 'typo']],
  [`${IMPRINT}\nFFD  4=X`, IMPRINT, ['box']],
  [IMPRINT, `${IMPRINT}\nFFD  12=1976 entered=1999-01-01`, ['box']],
])('compares %j with %j', (answer, keyed, wanted) => {
  expect(faults(exercise('key', answer), keyed)).toEqual(wanted);
});

it('takes the best of the accepted answers', () => {
  const task = exercise('key', 'APSA  Doe, Jane.', { also: ['APSS  Doe, Jane.'] });
  expect(graded(task, '70011  Doe, Jane.').right).toBe(true);
  expect(faults(task, 'APSS  Doe, Jean.')).toEqual(['typo']);
});

it('gives full marks for an indicator that was rightly inferred, with a remark where choosing it is the exercise', () => {
  const bare = NAME.replace('MPS', 'MEP');
  expect(graded(exercise('tag', NAME), bare)).toMatchObject({ score: 1, right: true });
  expect(graded(exercise('tag', NAME), bare).marks[0].remark).toMatch(/worked out for you.*key MPS\.$/);
  expect(graded(exercise('tag', NAME), NAME).marks[0].remark).toBeUndefined();
  expect(graded(exercise('key', NAME), bare).marks[0].remark).toBeUndefined();
});

it('shows a bare tag as it was keyed when its indicator is wrongly inferred', () => {
  const [mark] = graded(exercise('tag', 'MPM  Vaughan, Ralph.'), '100  Vaughan, Ralph.').marks;
  expect([drawn(mark.keyed), drawn(mark.wanted)]).toEqual(['[100]  Vaughan, Ralph.', '[100 20]  Vaughan, Ralph.']);
  expect(mark.message).toContain('Your tag does not say');
});

it('blames the tag cell for a wrong subdivision when the data was given', () => {
  expect(faults(exercise('tag', SUBJECTS), SUBJECTS.replace('SGN', 'SPL'))).toEqual(['tag']);
});

it('lets the context settle indicators, and does not grade it', () => {
  const task = exercise('key', 'RPSX  His # Works # v. 2', { context: NAME });
  expect(faults(task, 'SEP  His # Works # v. 2')).toEqual([]);
  expect(faults(task, `${NAME}\nSEP  His # Works # v. 2`)).toEqual([]);
});

it('does not grade what a card cannot show', () => {
  const task = exercise('card', `${TITLE}\nMSH  Neoplasms.\nFFD  entered=1968-01-15`);
  expect(faults(task, `${TITLE}\nSUT  Neoplasms.\nLAN  ENG\nFFD  8=X`)).toEqual([]);
  expect(faults(task, `${TITLE.replace('TILX', 'TIL')}\nSUT  Neoplasms.`)).toEqual(['indicator']);
});

it('wants a box filled where the boxes are the exercise', () => {
  const task = exercise('boxes', `${IMPRINT}\nFFD  12=1967 15=AB`);
  expect(faults(task, `${IMPRINT}\nFFD  15=ba`)).toEqual(['box']);
  expect(faults(task, `${IMPRINT}\nFFD  12=1967 15=ba`)).toEqual([]);
  expect(faults(task, `${IMPRINT}\nFFD  12=1967 15=AB 3=X`)).toEqual(['box']);
});

it('shows the difference in the notation that was keyed, with the rule', () => {
  const [typo] = graded(exercise('key', NAME), 'MEPS  Brontë, Emliy, $$ 1818-1848.').marks;
  expect([drawn(typo.keyed), drawn(typo.wanted)]).toEqual([
    'MEPS  Brontë, [Emliy], $$ 1818-1848.',
    'MPS  Brontë, [Emily], $ 1818-1848.',
  ]);
  const [form] = graded(exercise('key', NAME), '10000  Brontë, Emily, $d 1818-1848.').marks;
  expect(drawn(form.wanted)).toBe('[100 10]  Brontë, Emily, ‡d 1818-1848.');
  expect(form.rule).toContain('multiple surname');
});

it('scores a proof by the errors put right, and hints at where they are', () => {
  const [name, imprint] = [NAME.replace('Emily', 'Emliy'), IMPRINT.replace('Harper', 'Harpre')];
  const task = exercise('proof', `${NAME}\n${TITLE}\n${IMPRINT}`, {
    given: `${name}\n${TITLE}\n${imprint}`,
    hints: ['Read slowly.'],
  });
  expect(grade(task, startingSheet(task, 'mnemonic')).score).toBe(0);
  expect(graded(task, `${NAME}\n${TITLE}\n${imprint}`).score).toBeCloseTo(0.5);
  expect(hintsFor(task, 'mnemonic')).toEqual([
    'Read slowly.',
    'There are 2 errors.',
    'Look at line 1 and line 3.',
    `The answer:\n${task.answer}`,
  ]);
});

it('names the place of a fault in a lesson file', () => {
  const yaml =
    'version: 1\nid: a\ntitle: A\nexplanation: B\nexample: {sheet: "GEN  C", comment: D}\nexercises:\n  - {id: a, kind: proof, prompt: E, answer: "GEN  F"}';
  expect(() => readLesson(yaml)).toThrow('at exercises 1: A proof needs "given"');
});

it('marks the line that was keyed, even where the context has the same words', () => {
  const sheet = sheetFromText(NAME.replace('MPS', 'APSA'), 'marc2');
  const [mark] = grade(exercise('key', NAME.replace('MPS', 'SPS'), { context: NAME }), sheet).marks;
  expect(mark).toMatchObject({ kind: 'tag', line: sheet.lines[0].id });
});

it('takes either of two tags that print alike on a card from a batch', () => {
  const answer = '264 _1  Boston : ‡b Little, ‡c 1990.\n546  Text in French.\n650 _0  Cats ‡v Fiction.';
  const task = exercise('card', answer, { rules: 'marc21', generated: { leader: '00000nam a2200000 i 4500' } });
  const keyed = 'IMP  Boston : # Little, # 1990.\nGEN  Text in French.\n650 _0  Cats ‡x Fiction.';
  expect(faults(task, keyed)).toEqual([]);
  expect(faults(task, keyed.replace('Little', 'Litle').replace('650', '651'))).toEqual(['typo', 'tag']);
});

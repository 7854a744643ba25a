import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { fixturePath } from '../testing/shared';
import { readSet } from './exerciseSet';
import { accuracyByTopic, cardsAnHour, readResults, resultsCsv, resultsTable, writeResults } from './results';

const text = readFileSync(fixturePath('results.v1.json'), 'utf8');
const file = readResults(text);

it('reads and writes version 1', () => {
  expect(JSON.parse(writeResults(file))).toEqual(JSON.parse(text));
});

it.each([
  ['', 'This file is empty'],
  ['00714cam a2200205', 'not a result file from MARC Worksheet'],
  ['null', 'not a result file from MARC Worksheet'],
  [text.slice(0, 200), 'damaged or cut short'],
  [text.replace('"version": 1', '"version": 2'), 'needs a newer MARC Worksheet'],
  [text.replace('"score": 0.5', '"score": 5'), 'damaged at attempts 2, score'],
])('says what is wrong with bad file %#', (bad, message) => {
  expect(() => readResults(bad)).toThrow(message);
});

it('tells a result file from a set', () => {
  expect(() => readSet(text)).toThrow('This is a result file, not an exercise set.');
});

it('counts accuracy by topic and the pace over whole cards', () => {
  expect(accuracyByTopic(file.attempts)).toEqual([
    { topic: 'whole-cards', attempts: 1, accuracy: 1 },
    { topic: 'proofreading', attempts: 1, accuracy: 0.5 },
  ]);
  expect(cardsAnHour(file.attempts)).toBe(20);
  expect(cardsAnHour(file.attempts.slice(1))).toBeUndefined();
});

it('lists a file once, and keeps a formula as text', () => {
  const table = resultsTable([file, file, { ...file, learner: ' =1+1' }]);
  expect(table.rows.map((row) => row.slice(3, 9))).toEqual([
    [2, 1, 75, 4, 20, 1],
    [2, 1, 75, 4, 20, 1],
  ]);
  expect(resultsCsv(table)).toContain(`\r\n"' =1+1",`);
});

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cardText } from '../print/cardText';
import { readAll } from '../testing/files';
import { fixturePath, needShared } from '../testing/shared';
import { toWorksheet } from '../worksheet/toWorksheet';
import { newWorksheet } from '../worksheet/worksheet';
import { makeSet, readSet, writeSet } from './exerciseSet';
import { grade } from './grade';
import { EXERCISE_KINDS } from './lesson';
import { makeExercise, sourceOf } from './sets/makeExercise';
import { plantErrors } from './sets/plant';
import { seeded } from './sets/random';
import { sheetFromText } from './sheetText';
import { modelRecord, modelSheet, startingSheet } from './task';

const fixture = (name) => readFileSync(fixturePath(name), 'utf8');
const KEYED = ['bogmore.txt', 'grace.txt'].map((name) => sheetFromText(fixture(name), 'marc2'));
const OPTIONS = { title: 'First cards', kinds: ['card', 'proof'], count: 5, seed: 7, minutes: 10 };
const faults = (exercise, sheet) =>
  grade(exercise, sheet)
    .marks.map(({ kind }) => kind)
    .filter((kind) => kind !== 'right');

function expectPlantedCaught(source, seed) {
  const { given, planted } = plantErrors(source.card, source.boxes, seeded(seed));
  const exercise = makeExercise(source, 'proof', 'a', seeded(seed));
  expect(faults(exercise, startingSheet(exercise, 'numeric')).sort(), given).toEqual(planted.toSorted());
}

function expectModelRight(exercise) {
  for (const notation of ['mnemonic', 'numeric']) {
    expect(faults(exercise, modelSheet(exercise, notation)), exercise.answer).toEqual([]);
    expect(grade(exercise, startingSheet(exercise, notation)).score, exercise.answer).toBeLessThan(1);
  }
}

it('makes the same set from the same seed, and another from another', () => {
  const text = writeSet(makeSet(KEYED, OPTIONS).set);
  expect(writeSet(makeSet(KEYED, OPTIONS).set)).toBe(text);
  expect(makeSet(KEYED, { ...OPTIONS, seed: 8 }).set.id).not.toBe(readSet(text).id);
});

it('reads version 1', () => {
  const { exercises, minutes } = readSet(fixture('exercise-set.v1.json'));
  expect([minutes, ...exercises.map(({ kind }) => kind)]).toEqual([10, 'card', 'proof']);
  exercises.forEach(expectModelRight);
});

it('reports the sheets that it cannot use', () => {
  const batch = [
    newWorksheet(),
    sheetFromText('GEN  Cover title.', 'marc2'),
    sheetFromText('TIL  A.\nXYZ  B.', 'marc2'),
    ...KEYED,
  ];
  const { set, skipped } = makeSet(batch, OPTIONS);
  expect(set.exercises).toHaveLength(2);
  expect(skipped.map(({ sheet, reason }) => `${sheet} ${reason}`)).toEqual([
    '1 It is blank.',
    expect.stringMatching(/^2 .*title/),
    expect.stringMatching(/^3 .*XYZ/),
  ]);
});

it.each(EXERCISE_KINDS)('gives full marks to the model of a %s exercise under either rules', (kind) => {
  const batch = [...KEYED, ...KEYED.map((sheet) => ({ ...sheet, rules: 'marc21' }))];
  const { exercises } = makeSet(batch, { ...OPTIONS, kinds: [kind] }).set;
  expect(exercises).toHaveLength(4);
  exercises.forEach(expectModelRight);
});

it('gives full marks to the sheet that a card was made from', () => {
  for (const sheet of KEYED) expect(faults(makeSet([sheet], OPTIONS).set.exercises[0], sheet)).toEqual([]);
});

it('catches and classifies every planted error', { timeout: 60_000 }, () => {
  fc.assert(fc.property(fc.constantFrom(...KEYED.map(sourceOf)), fc.nat(), expectPlantedCaught), {
    seed: 5,
    numRuns: 60,
  });
});

it.for(['pre-isbd.mrc', 'modern.mrc'])('holds for real records from %s', { timeout: 120_000 }, async (name, test) => {
  const bytes = readFileSync(needShared(test, `data/records/${name}`));
  const records = (await readAll(bytes)).flatMap(({ record }) => record ?? []);
  const drawn = fc.sample(fc.constantFrom(...records), { seed: 5, numRuns: 30 });
  const usable = drawn
    .map((record) => ({ record, source: sourceOf(toWorksheet(record)) }))
    .filter(({ source }) => source.card);
  expect(usable.length).toBeGreaterThan(20);
  usable.forEach(({ record, source }, seed) => {
    const exercise =
      makeExercise(source, EXERCISE_KINDS[seed % 6], 'a', seeded(seed)) ?? makeExercise(source, 'card', 'a');
    expectModelRight(exercise);
    expect(cardText(modelRecord(exercise)).paragraphs).toEqual(cardText(record).paragraphs);
    expectPlantedCaught(source, seed);
  });
});

import { describe, expect, it } from 'vitest';
import { compile } from '../worksheet/compile';
import { COURSE } from './course';
import { grade } from './grade';
import { sheetFromText } from './sheetText';
import { hintsFor, sheetIn, shownText, startingSheet } from './task';

const NOTATIONS = ['mnemonic', 'numeric'] as const;

// What a few lines from a card cannot help lacking.
const PARTIAL = /^(no-(title|language|country|fixed-field)|missing-field)$/;

function complaints(sheet, context?: string) {
  const lines = [...sheetFromText(context, sheet.rules).lines, ...sheet.lines];
  return compile({ ...sheet, lines })
    .problems.filter(({ severity, rule }) => severity !== 'note' && !PARTIAL.test(rule))
    .map(({ rule, tag, message }) => `${rule} ${tag}: ${message}`);
}

it('has lessons, each with an id of its own', () => {
  expect(COURSE.length).toBeGreaterThan(0);
  expect(new Set(COURSE.map(({ id }) => id)).size).toBe(COURSE.length);
});

for (const lesson of COURSE) {
  describe(lesson.id, () => {
    it('has six exercises or more, and a clean example', () => {
      expect(lesson.exercises.length).toBeGreaterThanOrEqual(6);
      expect(complaints(sheetFromText(lesson.example.sheet, lesson.rules))).toEqual([]);
    });

    for (const exercise of lesson.exercises) {
      it(exercise.id, () => {
        for (const notation of NOTATIONS) {
          for (const answer of [exercise.answer, ...exercise.also]) {
            const sheet = sheetIn(exercise, answer, notation);
            const { score, marks } = grade(exercise, sheet);
            expect(complaints(sheet, exercise.context), `${notation} answer compiles clean`).toEqual([]);
            expect(
              marks.filter(({ kind }) => kind !== 'right').map(({ message }) => message),
              notation,
            ).toEqual([]);
            expect(score).toBe(1);
          }
          expect(grade(exercise, startingSheet(exercise, notation)).right, `${notation} starting sheet is right`).toBe(
            false,
          );
          expect(hintsFor(exercise, notation).at(-1)).toMatch(/^The answer:\n\S/);
        }
        expect(exercise.given).not.toBe(exercise.answer);
        expect(shownText(exercise)).not.toBe('');
      });
    }
  });
}

import type { Worksheet } from '../worksheet/worksheet';
import type { Grade, Mark, Span } from './grading/mark';
import { markSheet } from './grading/markSheet';
import type { Exercise } from './lesson';
import { sheetFromText } from './sheetText';
import { sheetIn, startingSheet } from './task';

export type { Grade, Mark, Span };

function against(exercise: Exercise, answer: string, sheet: Worksheet): Grade {
  const model = sheetFromText(answer, exercise.rules);
  const marked = markSheet(exercise, sheet, () => sheetIn(exercise, answer, 'mnemonic'), model);
  if (marked.right || (exercise.kind !== 'proof' && exercise.kind !== 'delimit')) return marked;
  // Much of such a sheet is right when it is handed out, and earns nothing.
  const given = markSheet(exercise, startingSheet(exercise, 'numeric'), () => model, model).score;
  return { ...marked, score: given < 1 ? Math.max(0, (marked.score - given) / (1 - given)) : 0 };
}

/** Compares the record that a sheet makes with each accepted answer's. The best counts. */
export function grade(exercise: Exercise, sheet: Worksheet): Grade {
  return exercise.also
    .map((answer) => against(exercise, answer, sheet))
    .reduce((best, each) => (each.score > best.score ? each : best), against(exercise, exercise.answer, sheet));
}

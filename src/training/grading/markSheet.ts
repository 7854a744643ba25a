import type { Worksheet } from '../../worksheet/worksheet';
import type { Exercise } from '../lesson';
import { readWork, type Entry } from '../work';
import type { Grade, MarkKind } from './mark';
import { markBoxes } from './markBoxes';
import { isExcused, markPair, type Marking } from './markPair';
import { pairEntries } from './pair';
import { written } from './spans';

/** The share of a field or box that each fault loses. */
const COSTS: Record<MarkKind, number> = {
  right: 0,
  typo: 0.25,
  indicator: 0.5,
  delimiter: 0.5,
  tag: 1,
  missing: 1,
  extra: 1,
  box: 1,
};

/** Grades a sheet against one answer. `inMnemonics` gives that answer line for line, and is called only if needed. */
export function markSheet(
  exercise: Exercise,
  sheet: Worksheet,
  inMnemonics: () => Worksheet,
  answer: Worksheet,
): Grade {
  const [model, work] = [readWork(answer, exercise.context), readWork(sheet, exercise.context)];
  let spelled: readonly Entry[] | undefined;
  const spell: Marking['spell'] = (wanted, notation) => {
    if (notation === 'numeric') return written(wanted, notation);
    spelled ??= readWork(inMnemonics(), exercise.context).entries;
    return written(spelled[model.entries.indexOf(wanted)] ?? wanted, notation);
  };
  const marking = { exercise, sheet, model, work, spell };
  const pairs = exercise.kind === 'boxes' ? [] : pairEntries(model.entries, work.entries);
  const fields = pairs.filter((pair) => !isExcused(marking, pair)).map((pair) => markPair(marking, pair));
  const linesRight = fields.flat().every(({ kind }) => kind === 'right');
  const units = [...fields, ...markBoxes(exercise, model, work, linesRight).map((each) => [each])];
  const costs = units.map((marks) => marks.reduce((sum, { kind }) => sum + COSTS[kind], 0));
  const lost = costs.reduce((sum, cost) => sum + Math.min(1, cost), 0);
  return { score: 1 - lost / Math.max(1, units.length), right: lost === 0, marks: units.flat() };
}

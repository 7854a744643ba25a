import { listOf } from '../record/words';
import { BOXES_TAG, writeBoxesLine } from '../worksheet/boxes/boxesLine';
import { boxesFor } from '../worksheet/boxes/boxTable';
import { boxName } from '../worksheet/boxes/typedBoxes';
import { compile } from '../worksheet/compile';
import type { Worksheet } from '../worksheet/worksheet';
import { markSheet } from './grading/markSheet';
import type { Exercise } from './lesson';

const all = (items: readonly string[]): string => listOf([...new Set(items)], 'and');

function proofHints(exercise: Exercise, start: Worksheet, model: Worksheet): string[] {
  const faults = markSheet(exercise, start, () => model, model).marks.filter(({ kind }) => kind !== 'right');
  const places = faults.map(({ line, box }) => {
    if (box) return `box ${box}`;
    return line
      ? `line ${start.lines.findIndex(({ id }) => id === line) + 1}`
      : 'what the card has and the sheet lacks';
  });
  const count = faults.length === 1 ? 'There is one error.' : `There are ${faults.length} errors.`;
  return [count, `Look at ${all(places)}.`];
}

function nudges(exercise: Exercise, start: Worksheet, model: Worksheet): string[] {
  if (exercise.kind === 'proof') return proofHints(exercise, start, model);
  if (exercise.kind === 'boxes') {
    const names = boxesFor(model.rules).flatMap((box) => (model.boxes[box.id] ? boxName(box) : []));
    return names.length ? [`Fill in: ${all(names)}.`] : [];
  }
  const readings = [...compile(model).lines.values()];
  const fields = `The lines are: ${readings.map(({ meaning }) => meaning.toLowerCase()).join('; ')}.`;
  const opened = readings.flatMap(({ marks }) => marks.map(({ name }) => name)).filter(Boolean);
  const delimiters = opened.length ? [`A delimiter goes in front of each of these: ${all(opened)}.`] : [];
  if (exercise.kind === 'tag') return [fields];
  return exercise.kind === 'delimit' ? delimiters : [fields, ...delimiters];
}

/** What to look for, and then the answer. */
export function generatedHints(exercise: Exercise, start: Worksheet, model: Worksheet): string[] {
  const boxes = writeBoxesLine(model.boxes);
  const lines = exercise.kind === 'boxes' ? [] : model.lines.map(({ tag, data }) => `${tag}  ${data}`);
  const answer = ['The answer:', ...lines, ...(boxes ? [`${BOXES_TAG}  ${boxes}`] : [])].join('\n');
  return [...nudges(exercise, start, model), answer];
}

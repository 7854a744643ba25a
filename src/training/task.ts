import { subjectHeading } from '../print/cards/headings';
import { cardText } from '../print/cardText';
import { enclosed, printed } from '../print/printedField';
import type { MarcRecord } from '../record/record';
import { compile } from '../worksheet/compile';
import { newLine, newWorksheet, type Line, type Worksheet } from '../worksheet/worksheet';
import { generatedHints } from './hints';
import type { Exercise } from './lesson';
import { inMnemonics, inNumbers, type Notation } from './notation';
import { sheetFromText } from './sheetText';
import { readWork } from './work';

export type { Notation };

/** One of an exercise's sheets in the learner's notation. A lesson's own lines are mnemonic wherever they can be. */
export function sheetIn(exercise: Exercise, text: string | undefined, notation: Notation): Worksheet {
  const sheet = sheetFromText(text, exercise.rules);
  if (notation === 'numeric') return inNumbers(sheet, exercise.context);
  return exercise.generated ? inMnemonics(sheet) : sheet;
}

/** The model answer, without the exercise's context. */
export function modelSheet(exercise: Exercise, notation: Notation): Worksheet {
  return sheetIn(exercise, exercise.answer, notation);
}

/** The record to draw the card from: the context and the model answer. */
export function modelRecord({ answer, rules, context, generated }: Exercise): MarcRecord {
  return { ...readWork(sheetFromText(answer, rules), context).record, ...generated };
}

function withoutDelimiters(sheet: Worksheet): Line[] {
  const readings = compile(sheet).lines;
  return sheet.lines.map((line) => {
    const marks = readings.get(line.id)?.marks ?? [];
    const data = marks.reduceRight(
      (text, { from, to }) => `${text.slice(0, from).trimEnd()} ${text.slice(to).trimStart()}`,
      line.data,
    );
    return { ...line, data: data.trim() };
  });
}

/** The sheet that the learner is handed. */
export function startingSheet(exercise: Exercise, notation: Notation): Worksheet {
  const { kind, rules, given } = exercise;
  if (kind === 'proof') return sheetIn(exercise, given, notation);
  if (kind === 'key' || kind === 'card') {
    return kind === 'card' && notation === 'mnemonic' ? newWorksheet(rules) : { rules, lines: [newLine()], boxes: {} };
  }
  const model = modelSheet(exercise, notation);
  if (kind === 'boxes') return { ...model, boxes: {} };
  if (kind === 'delimit') return { ...model, lines: withoutDelimiters(model) };
  return { ...model, lines: model.lines.map((line) => ({ ...line, tag: '' })) };
}

/** The words asked for as the card prints them, a paragraph to a line. */
export function shownText(exercise: Exercise): string {
  if (exercise.shown) return exercise.shown;
  if (exercise.generated) {
    const { callNumber, paragraphs, foot } = cardText(modelRecord(exercise));
    const numbers = [foot.lcCallNumber, foot.dewey, foot.cardNumber, ...foot.others];
    return [callNumber.join(' '), ...paragraphs.map(({ text }) => text), ...numbers].filter(Boolean).join('\n');
  }
  const { entries, record } = readWork(sheetFromText(exercise.answer, exercise.rules), exercise.context);
  return entries
    .map(({ field }) => {
      if (field.tag.startsWith('6')) return subjectHeading(field, record);
      return field.tag.startsWith('4') ? enclosed(printed(field), '()') : printed(field);
    })
    .join('\n');
}

/** Hints in steps: the lesson's, then generated ones. The last is the answer, a line to a line. */
export function hintsFor(exercise: Exercise, notation: Notation): string[] {
  const [start, model] = [startingSheet(exercise, notation), modelSheet(exercise, notation)];
  return [...exercise.hints, ...generatedHints(exercise, start, model)];
}

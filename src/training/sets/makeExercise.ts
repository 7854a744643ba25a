import { isError } from '../../record/problem';
import { compile } from '../../worksheet/compile';
import { isBlank, type Boxes, type Worksheet } from '../../worksheet/worksheet';
import { grade } from '../grade';
import { TOLD_BOXES } from '../grading/markBoxes';
import type { Exercise, ExerciseKind } from '../lesson';
import { sheetFromText } from '../sheetText';
import { startingSheet } from '../task';
import { readWork } from '../work';
import { plantErrors } from './plant';
import { cardSheetText, printedCard, type PrintedCard } from './printedCard';
import type { Random } from './random';

/** A sheet that can be set as work. */
export interface Source {
  readonly card: PrintedCard;
  /** The boxes that the card tells, and that the sheet agrees with. */
  readonly boxes: Boxes;
}

const TASKS: Record<ExerciseKind, { topic: string; prompt: string }> = {
  tag: { topic: 'tagging', prompt: 'Give each line its tag.' },
  delimit: { topic: 'delimiting', prompt: 'Put the delimiters into these lines.' },
  key: { topic: 'keying', prompt: 'Key these words from a card.' },
  card: { topic: 'whole-cards', prompt: 'Key this card.' },
  boxes: { topic: 'boxes', prompt: 'Fill in the boxes that the card tells:' },
  proof: { topic: 'proofreading', prompt: 'Read this sheet against its card, and correct it.' },
};

/** The sheet's card, or why it cannot be used. */
export function sourceOf(sheet: Worksheet): Source | string {
  if (isBlank(sheet)) return 'It is blank.';
  const work = readWork(sheet);
  const card = printedCard(work.record, sheet.rules);
  const printed = compile(sheetFromText(cardSheetText(card), sheet.rules));
  // An error in what the card leaves out does no harm, unless it kept a line out of the record.
  const unread = work.entries.some(({ field }) => !field.tag) ? compile(sheet).problems : [];
  const error = [...unread, ...printed.problems].find(isError);
  if (error) return `It has an error: ${error.message}`;
  const told = TOLD_BOXES.map((id) => [id, printed.boxes[id]?.value ?? ''] as const).filter(
    ([id, value]) => value && value !== 'XX' && value === work.boxes[id]?.value,
  );
  return { card, boxes: Object.fromEntries(told) };
}

/** Undefined when the card leaves nothing to do in this kind of exercise. */
export function makeExercise(
  { card, boxes }: Source,
  kind: ExerciseKind,
  id: string,
  random: Random,
): Exercise | undefined {
  const { topic, prompt } = TASKS[kind];
  const exercise: Exercise = {
    id,
    kind,
    topic,
    rules: card.rules,
    prompt: kind === 'boxes' ? `${prompt} ${Object.keys(boxes).join(', ')}.` : prompt,
    answer: cardSheetText(card, kind === 'boxes' || kind === 'proof' ? boxes : {}),
    also: [],
    hints: [],
    generated: { leader: card.record.leader },
    ...(kind === 'proof' && { given: plantErrors(card, boxes, random).given }),
  };
  return grade(exercise, startingSheet(exercise, 'numeric')).right ? undefined : exercise;
}

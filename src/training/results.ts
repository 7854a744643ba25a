import * as z from 'zod/mini';
import { row as csvRow } from '../io/csv';
import { readTrainingFile, RESULTS_FORMAT, VERSION, writeTrainingFile } from './fileFormat';
import { MARK_KINDS, type MarkKind } from './grading/mark';
import { EXERCISE_KINDS } from './lesson';

const moment = z.iso.datetime({ offset: true });

export const attemptSchema = z.object({
  exerciseId: z.string(),
  topic: z.string(),
  kind: z.enum(EXERCISE_KINDS),
  score: z.number().check(z.gte(0), z.lte(1)),
  seconds: z.number().check(z.gte(0)),
  /** How many hints were taken. */
  hints: z.int().check(z.gte(0)),
  /** An ISO date and time. */
  at: moment,
  faults: z.array(z.enum(MARK_KINDS)),
});

const resultFile = z.object({
  format: z.literal(RESULTS_FORMAT),
  version: z.literal(VERSION),
  learner: z.string(),
  setId: z.string(),
  setTitle: z.string(),
  /** An ISO date and time. */
  finished: moment,
  attempts: z.array(attemptSchema),
});

export type Attempt = z.infer<typeof attemptSchema>;
export type ResultFile = z.infer<typeof resultFile>;

export function writeResults(results: Omit<ResultFile, 'format' | 'version'>): string {
  return writeTrainingFile({ format: RESULTS_FORMAT, version: VERSION, ...results });
}

export function readResults(text: string): ResultFile {
  return readTrainingFile(text, RESULTS_FORMAT, resultFile);
}

function total(attempts: readonly Attempt[], what: 'score' | 'seconds' | 'hints'): number {
  return attempts.reduce((sum, attempt) => sum + attempt[what], 0);
}

export interface TopicAccuracy {
  readonly topic: string;
  readonly attempts: number;
  /** The mean score, from 0 to 1. */
  readonly accuracy: number;
}

/** Topics in the order that they were first tried. */
export function accuracyByTopic(attempts: readonly Attempt[]): TopicAccuracy[] {
  return [...new Set(attempts.map(({ topic }) => topic))].map((topic) => {
    const own = attempts.filter((attempt) => attempt.topic === topic);
    return { topic, attempts: own.length, accuracy: total(own, 'score') / own.length };
  });
}

/** The pace over whole cards, each counted by its score so that a blank one is not fast. Undefined with none. */
export function cardsAnHour(attempts: readonly Attempt[]): number | undefined {
  const cards = attempts.filter(({ kind, seconds }) => kind === 'card' && seconds > 0);
  return cards.length ? (total(cards, 'score') * 3600) / total(cards, 'seconds') : undefined;
}

/** A row for each result, ready to show. A number is a count, or in the unit that its column names. */
export interface ResultsTable {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
}

const FAULT_COLUMNS: readonly (readonly [MarkKind, string])[] = [
  ['tag', 'Tags'],
  ['indicator', 'Indicators'],
  ['delimiter', 'Delimiters'],
  ['typo', 'Typos'],
  ['missing', 'Missing'],
  ['extra', 'Extra'],
  ['box', 'Boxes'],
];

const tenths = (value: number | undefined): number | string => (value === undefined ? '' : Math.round(value * 10) / 10);

const COLUMNS: readonly (readonly [string, (file: ResultFile) => string | number])[] = [
  ['Learner', ({ learner }) => learner],
  ['Set', ({ setTitle }) => setTitle],
  ['Finished', ({ finished }) => new Date(finished).toLocaleString('sv').slice(0, 16)],
  ['Exercises', ({ attempts }) => attempts.length],
  ['Right', ({ attempts }) => attempts.filter(({ score }) => score === 1).length],
  ['Score %', ({ attempts }) => tenths(attempts.length ? (100 * total(attempts, 'score')) / attempts.length : 0)],
  ['Minutes', ({ attempts }) => tenths(total(attempts, 'seconds') / 60)],
  ['Cards an hour', ({ attempts }) => tenths(cardsAnHour(attempts))],
  ['Hints', ({ attempts }) => total(attempts, 'hints')],
  ...FAULT_COLUMNS.map(([kind, name]): (typeof COLUMNS)[number] => [
    name,
    ({ attempts }) => attempts.flatMap(({ faults }) => faults).filter((fault) => fault === kind).length,
  ]),
];

/** By set, learner and time. A file that was handed in twice counts once. */
export function resultsTable(files: readonly ResultFile[]): ResultsTable {
  const once = new Map(files.map((file) => [JSON.stringify([file.setId, file.learner, file.finished]), file]));
  const sorted = [...once.values()].sort(
    (a, b) =>
      a.setTitle.localeCompare(b.setTitle) ||
      a.learner.localeCompare(b.learner) ||
      a.finished.localeCompare(b.finished),
  );
  return { columns: COLUMNS.map(([name]) => name), rows: sorted.map((file) => COLUMNS.map(([, cell]) => cell(file))) };
}

/** For a spreadsheet, with cells that look like formulas kept as text. */
export function resultsCsv({ columns, rows }: ResultsTable): string {
  return `\ufeff${[columns, ...rows].map((cells) => csvRow(cells.map(String))).join('')}`;
}

import { COURSE } from '../../../src/training/course';
import type { ExerciseSet } from '../../../src/training/exerciseSet';
import {
  accuracyByTopic,
  resultsTable,
  type Attempt,
  type ResultFile,
  type ResultsTable,
} from '../../../src/training/results';
import { modelRecord } from '../../../src/training/task';
import { KIND_NAMES } from './setChoices';

const MOST_MISSED = 10;

export interface Tables {
  readonly scores: ResultsTable;
  readonly topics: ResultsTable;
  readonly missed: ResultsTable;
  /** A row a result with everything about it, for a spreadsheet. */
  readonly whole: () => ResultsTable;
}

function topicName(topic: string): string {
  return COURSE.find(({ id }) => id === topic)?.title ?? topic.replace(/^./, (first) => first.toUpperCase());
}

/** By its number and title where the set was made here, else by the id that the result file gives. */
function exerciseName(sets: readonly ExerciseSet[], setId: string, exerciseId: string): string {
  const exercises = sets.find(({ id }) => id === setId)?.exercises ?? [];
  const place = exercises.findIndex(({ id }) => id === exerciseId);
  const exercise = exercises[place];
  if (!exercise) return exerciseId;
  const field = modelRecord(exercise).fields.find(({ tag }) => tag === '245');
  const title = field && 'subfields' in field ? field.subfields.find(({ code }) => code === 'a')?.value : undefined;
  return `${place + 1}. ${title?.replace(/[\s.,:;/=]+$/, '') ?? exerciseId}`;
}

const isMissed = ({ score }: Attempt): boolean => score < 1;

function mostMissed(files: readonly ResultFile[], sets: readonly ExerciseSet[]): ResultsTable {
  const tallies = new Map<string, { file: ResultFile; first: Attempt; tried: number; missed: number; score: number }>();
  for (const file of files) {
    for (const attempt of file.attempts) {
      const key = JSON.stringify([file.setId, attempt.exerciseId]);
      const tally = tallies.get(key) ?? { file, first: attempt, tried: 0, missed: 0, score: 0 };
      tally.tried++;
      tally.missed += Number(isMissed(attempt));
      tally.score += attempt.score;
      tallies.set(key, tally);
    }
  }
  const rows = [...tallies.values()]
    .filter(({ missed }) => missed > 0)
    .sort((a, b) => b.missed - a.missed || a.score / a.tried - b.score / b.tried)
    .slice(0, MOST_MISSED)
    .map(({ file, first, tried, missed, score }) => [
      exerciseName(sets, file.setId, first.exerciseId),
      file.setTitle,
      KIND_NAMES[first.kind],
      missed,
      tried,
      Math.round((100 * score) / tried),
    ]);
  return { columns: ['Exercise', 'Set', 'Kind', 'Missed', 'Answered', 'Mean score %'], rows };
}

export function tablesOf(unsorted: readonly ResultFile[], sets: readonly ExerciseSet[]): Tables {
  const files = [...unsorted].sort(
    (a, b) =>
      a.setTitle.localeCompare(b.setTitle) ||
      a.learner.localeCompare(b.learner) ||
      a.finished.localeCompare(b.finished),
  );
  const all = files.flatMap(({ attempts }) => attempts);
  const topics = accuracyByTopic(all).map(({ topic }) => topic);
  const topicColumns = topics.map((topic) => `${topicName(topic)} %`);
  function accuracies(attempts: readonly Attempt[]): (number | string)[] {
    const found = new Map(accuracyByTopic(attempts).map(({ topic, accuracy }) => [topic, Math.round(100 * accuracy)]));
    return topics.map((topic) => found.get(topic) ?? '');
  }
  const scores = resultsTable(files);
  const rows = files.map(({ learner, setTitle, attempts }) => [learner, setTitle, ...accuracies(attempts)]);
  return {
    scores,
    topics: {
      columns: ['Learner', 'Set', ...topicColumns],
      rows: files.length > 1 ? [...rows, ['Everyone', '', ...accuracies(all)]] : rows,
    },
    missed: mostMissed(files, sets),
    whole: () => ({
      columns: [...scores.columns, ...topicColumns, 'Exercises missed'],
      rows: files.map((file) => [
        ...resultsTable([file]).rows.flat(),
        ...accuracies(file.attempts),
        file.attempts
          .filter(isMissed)
          .map(({ exerciseId }) => exerciseName(sets, file.setId, exerciseId))
          .join(' | '),
      ]),
    }),
  };
}

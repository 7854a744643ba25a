import type { Table } from 'dexie';
import { training } from '../../training/storage/database';
import { reviewSchema, roundSchema, type Review, type Round } from '../../training/storage/rows';
import type { OpenFile } from '../file/openFile';
import { freeName } from './freeName';
import { countAdded, note, type Report } from './report';

/** Stores the rows that are not here, and those that are further on than ours. Gives how many. */
async function take<T extends { id: string }>(
  table: Table<T, string>,
  rows: readonly T[],
  isAhead: (theirs: T, ours: T) => boolean = () => false,
): Promise<number> {
  const here = await table.bulkGet(rows.map(({ id }) => id));
  const taken = rows.filter((theirs, index) => !here[index] || isAhead(theirs, here[index]));
  await table.bulkPut(taken);
  return taken.length;
}

function roundIsAhead(theirs: Round, ours: Round): boolean {
  if (!roundSchema.safeParse(ours).success) return true;
  const spent = ({ answers }: Round): number => answers.reduce((sum, { seconds }) => sum + seconds, 0);
  const done = ({ finished }: Round): number => Number(finished !== undefined);
  return (theirs.started - ours.started || done(theirs) - done(ours) || spent(theirs) - spent(ours)) > 0;
}

function reviewIsAhead(theirs: Review, ours: Review): boolean {
  return !reviewSchema.safeParse(ours).success || theirs.memory.last_review > ours.memory.last_review;
}

/** Every attempt from either side counts. A round or a review is taken from the side that is further on. */
export async function mergeTraining(file: OpenFile, report: Report): Promise<void> {
  const [learners, sets, rounds, attempts, reviews, trainerFiles] = await Promise.all([
    file.rows('learners'),
    file.rows('sets'),
    file.rows('rounds'),
    file.rows('attempts'),
    file.rows('reviews'),
    file.rows('trainerFiles'),
  ]);
  await training.transaction('rw', training.tables, async () => {
    const here = await training.learners.toArray();
    const names = here.map(({ name }) => String(name));
    for (const theirs of learners.filter(({ id }) => !here.some((ours) => ours.id === id))) {
      const name = freeName(theirs.name, names);
      await training.learners.put({ ...theirs, name });
      countAdded(report, 'learners');
      if (name !== theirs.name) note(report, `Learner ${theirs.name}`, `Another has that name, so this is ${name}.`);
    }
    countAdded(report, 'sets', await take(training.sets, sets));
    countAdded(report, 'rounds', await take(training.rounds, rounds, roundIsAhead));
    countAdded(report, 'attempts', await take(training.attempts, attempts));
    countAdded(report, 'reviews', await take(training.reviews, reviews, reviewIsAhead));
    countAdded(report, 'trainerFiles', await take(training.trainerFiles, trainerFiles));
  });
}

import { COURSE } from '../../../src/training/course';
import type { ExerciseSet } from '../../../src/training/exerciseSet';
import type { Exercise } from '../../../src/training/lesson';
import { visit } from '../address';
import { training } from '../storage/database';
import { readHistory } from '../storage/learners';
import { readRound } from '../storage/rounds';
import type { Item, Round } from '../storage/rows';
import { dueReviews } from '../storage/schedule';
import { storedSet } from '../storage/sets';

export const REVIEW = 'review';
const REVIEWS_A_ROUND = 20;

/** A round with what it is about. */
export interface Work {
  readonly round: Round;
  readonly title: string;
  /** One for each of the round's answers. */
  readonly exercises: readonly Exercise[];
  readonly set?: ExerciseSet;
}

async function sourceOf(id: string): Promise<{ title: string; exercises: readonly Exercise[] } | undefined> {
  return COURSE.find((lesson) => lesson.id === id) ?? (await storedSet(id));
}

async function itemsOf(learnerId: string, source: string): Promise<Item[]> {
  if (source !== REVIEW) return (await sourceOf(source))?.exercises.map(({ id }) => ({ source, exerciseId: id })) ?? [];
  const { reviews, readAt } = await readHistory(learnerId);
  return dueReviews(reviews, readAt).map((review) => ({ source: review.source, exerciseId: review.exerciseId }));
}

/** Pairs each item with its exercise, leaving out any that a lesson no longer has. */
async function withExercises<T extends Item>(items: readonly T[]): Promise<[T, Exercise][]> {
  const ids = [...new Set(items.map(({ source }) => source))];
  const sources = await Promise.all(ids.map(sourceOf));
  return items.flatMap((item): [T, Exercise][] => {
    const exercise = sources[ids.indexOf(item.source)]?.exercises.find(({ id }) => id === item.exerciseId);
    return exercise ? [[item, exercise]] : [];
  });
}

/** The learner's round of a lesson, a set or the review queue, begun if need be. Nothing, if there is nothing to do. */
export async function openRound(learnerId: string, source: string): Promise<Work | undefined> {
  const id = `${learnerId}/${source}`;
  const stored = await readRound(id);
  const answers =
    stored?.answers ?? (await itemsOf(learnerId, source)).map((item) => ({ ...item, seconds: 0, hints: 0 }));
  const pairs = (await withExercises(answers)).slice(0, source === REVIEW ? REVIEWS_A_ROUND : undefined);
  if (pairs.length === 0) return undefined;
  const place = stored?.answers.length === pairs.length ? stored.place : 0;
  const round = {
    id,
    learnerId,
    source,
    started: Date.now(),
    ...stored,
    place,
    answers: pairs.map(([answer]) => answer),
  };
  const set = await storedSet(source);
  const title = set?.title ?? COURSE.find((lesson) => lesson.id === source)?.title ?? 'Review';
  return { round, title, set, exercises: pairs.map(([, exercise]) => exercise) };
}

/** Goes on with an unfinished round, or begins another. The attempts of a finished one are kept. */
export async function practise(learnerId: string, source: string): Promise<void> {
  const round = await readRound(`${learnerId}/${source}`);
  if (round?.finished) await training.rounds.delete(round.id);
  visit('work', source);
}

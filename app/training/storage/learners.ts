import { create } from 'zustand';
import { readSetting, writeSetting } from '../../storage/settings';
import { training } from './database';
import { attemptSchema, learnerSchema, reviewSchema, roundSchema, setSchema, soundRows } from './rows';
import type { Learner, Review, Round, StoredAttempt, StoredSet } from './rows';

export const useChosen = create<{ readonly id?: string }>(() => ({ id: readSetting('learner') }));

export function chooseLearner(id?: string): void {
  writeSetting('learner', id);
  useChosen.setState({ id });
}

export async function readLearners(): Promise<Learner[]> {
  return soundRows(learnerSchema, await training.learners.toArray()).sort((a, b) => a.name.localeCompare(b.name));
}

/** Why a name cannot be given, if another learner has it. */
export function nameTaken(name: string, others: readonly Learner[]): string | undefined {
  const taken = others.some((other) => other.name.toLowerCase() === name.toLowerCase());
  return taken ? `${name} is already here. Add an initial, to tell you apart.` : undefined;
}

/** Deletes a learner with all their work. Sets stay, since every learner here shares them. */
export async function deleteLearner(learnerId: string): Promise<void> {
  const { learners, rounds, attempts, reviews } = training;
  await training.transaction('rw', learners, rounds, attempts, reviews, async () => {
    await learners.delete(learnerId);
    for (const table of [rounds, attempts, reviews]) await table.where('learnerId').equals(learnerId).delete();
  });
  chooseLearner();
}

export interface History {
  /** Oldest first. */
  readonly attempts: StoredAttempt[];
  readonly reviews: Review[];
  readonly rounds: Round[];
  readonly sets: StoredSet[];
  readonly readAt: number;
}

export async function readHistory(learnerId: string): Promise<History> {
  const [attempts, reviews, rounds, sets] = await Promise.all([
    training.attempts.where({ learnerId }).sortBy('at'),
    training.reviews.where({ learnerId }).toArray(),
    training.rounds.where({ learnerId }).toArray(),
    training.sets.toArray(),
  ]);
  return {
    attempts: soundRows(attemptSchema, attempts),
    reviews: soundRows(reviewSchema, reviews),
    rounds: soundRows(roundSchema, rounds),
    sets: soundRows(setSchema, sets).sort((a, b) => b.opened - a.opened),
    readAt: Date.now(),
  };
}

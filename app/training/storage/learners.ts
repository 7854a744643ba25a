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

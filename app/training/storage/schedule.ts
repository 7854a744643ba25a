import { createEmptyCard, fsrs, Rating } from 'ts-fsrs';
import type { Review, StoredAttempt } from './rows';

// What was missed is due at once, so FSRS only has to space out the days that follow a right answer.
const scheduler = fsrs({ enable_short_term: false });

export function reviewId({ learnerId, source, exerciseId }: StoredAttempt): string {
  return `${learnerId}/${source}/${exerciseId}`;
}

/** An exercise's place in the queue after an attempt. One that was never missed has none. */
export function reschedule(before: Review | undefined, attempt: StoredAttempt): Review | undefined {
  const { learnerId, source, exerciseId, score, hints } = attempt;
  const missed = score < 1;
  if (!before && !missed) return undefined;
  // A clock set back must not put this review before the last.
  const now = Math.max(Date.parse(attempt.at), before?.memory.last_review ?? 0);
  const rating = missed ? Rating.Again : hints > 0 ? Rating.Hard : Rating.Good;
  const { card } = scheduler.next(before?.memory ?? createEmptyCard(now), now, rating);
  const memory = { ...card, due: card.due.getTime(), last_review: now };
  return { id: reviewId(attempt), learnerId, source, exerciseId, missed, memory };
}

export function dueReviews(reviews: readonly Review[], now: number): Review[] {
  return reviews
    .filter(({ missed, memory }) => missed || memory.due <= now)
    .sort((a, b) => a.memory.due - b.memory.due);
}

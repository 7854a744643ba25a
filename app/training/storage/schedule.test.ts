import { expect, test } from 'vitest';
import { dueReviews, reschedule } from './schedule';

const DAY = 86_400_000;
const attempt = (score: number, time: number) => ({
  ...{ id: 'a', learnerId: 'l', source: 'title', exerciseId: 'e', topic: 'title', kind: 'tag' as const },
  ...{ score, seconds: 9, hints: 0, at: new Date(time).toISOString(), faults: [] },
});

test('what was never missed stays out of the queue', () => {
  expect(reschedule(undefined, attempt(1, DAY))).toBeUndefined();
});

test('a miss is due at once, then at longer and longer intervals', () => {
  const missed = reschedule(undefined, attempt(0.5, DAY))!;
  expect(dueReviews([missed], DAY)).toEqual([missed]);
  const learnt = reschedule(missed, attempt(1, DAY))!;
  expect(dueReviews([learnt], DAY + 1)).toEqual([]);
  expect(dueReviews([learnt], learnt.memory.due)).toEqual([learnt]);
  let review = learnt;
  const days = [1, 2, 3].map(() => {
    review = reschedule(review, attempt(1, review.memory.due))!;
    return (review.memory.due - review.memory.last_review) / DAY;
  });
  expect(days[1]).toBeGreaterThan(days[0]!);
  expect(days[2]).toBeGreaterThan(days[1]!);
});

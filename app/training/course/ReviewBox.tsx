import type { ReactElement } from 'react';
import { Button } from '../../../components/Button';
import { counted } from '../../../components/counted';
import { attempt } from '../../shell/notices';
import { practise, REVIEW } from '../round/openRound';
import type { History } from '../storage/learners';
import type { Learner } from '../storage/rows';
import { dueReviews } from '../storage/schedule';
import course from './course.module.css';

export function ReviewBox({
  learner,
  history,
}: {
  readonly learner: Learner;
  readonly history: History;
}): ReactElement {
  const { reviews, readAt } = history;
  const due = dueReviews(reviews, readAt).length;
  const soonest = new Date(Math.min(...reviews.map(({ memory }) => memory.due)));
  const rest = reviews.length
    ? `Nothing is due until ${soonest.toLocaleDateString('en', { month: 'long', day: 'numeric' })}.`
    : 'Whatever you miss comes back here until you know it.';
  return (
    <section aria-label="Review" className={course.box}>
      <h3>Review</h3>
      <p>{due ? `${counted(due, 'exercise')} to try again.` : rest}</p>
      {due > 0 && <Button onClick={() => attempt('Review', () => practise(learner.id, REVIEW))}>Review now</Button>}
    </section>
  );
}

import type { ReactNode } from 'react';
import { COURSE } from '../../../src/training/course';
import type { Lesson } from '../../../src/training/lesson';
import { addressOf, visit } from '../address';
import { Meter } from '../Meter';
import { Onward } from '../Onward';
import { Page } from '../Page';
import type { History } from '../storage/learners';
import type { Learner } from '../storage/rows';
import styles from '../training.module.css';
import course from './course.module.css';
import { ReviewBox } from './ReviewBox';
import { SetsBox } from './SetsBox';
import { useHistory } from './useHistory';

function standing(lesson: Lesson, { attempts }: History): { lesson: Lesson; tried: number; right: number } {
  const latest = new Map(
    attempts.filter(({ source }) => source === lesson.id).map((one) => [one.exerciseId, one.score]),
  );
  const scores = lesson.exercises.flatMap(({ id }) => latest.get(id) ?? []);
  return { lesson, tried: scores.length, right: scores.filter((score) => score === 1).length };
}

export function CoursePage({ learner }: { readonly learner: Learner }): ReactNode {
  const history = useHistory(learner);
  if (!history) return null;
  const lessons = COURSE.map((lesson) => standing(lesson, history));
  const left = lessons.filter(({ lesson, tried }) => tried < lesson.exercises.length);
  const next = left[0]?.lesson;
  const inHand = history.rounds.some(({ source, finished }) => source === next?.id && !finished);
  const lead = next
    ? `${COURSE.length - left.length} of ${COURSE.length} lessons done. Take them in order, or go to the one you need.`
    : 'You have been through every lesson. Your review will keep the hard cases fresh.';
  return (
    <Page kicker="Training" title="The course" lead={lead}>
      <div className={course.layout}>
        <div className={styles.stack}>
          {next && (
            <div className={styles.buttons}>
              <Onward
                label={`${history.attempts.length || inHand ? 'Go on' : 'Start'} with ${next.title}`}
                run={() => visit(inHand ? 'work' : 'lesson', next.id)}
              />
            </div>
          )}
          <ol aria-label="Lessons" className={course.lessons}>
            {lessons.map(({ lesson, tried, right }, index) => (
              <li key={lesson.id}>
                <a href={addressOf('lesson', lesson.id)} data-next={lesson === next || undefined}>
                  <span className={course.number} data-done={tried === lesson.exercises.length || undefined}>
                    {index + 1}
                  </span>
                  <b>{lesson.title}</b>
                  <small>
                    {tried ? `${right} of ${lesson.exercises.length} right` : `${lesson.exercises.length} exercises`}
                  </small>
                  <Meter share={right / lesson.exercises.length} />
                </a>
              </li>
            ))}
          </ol>
        </div>
        <div className={styles.stack}>
          <ReviewBox learner={learner} history={history} />
          <SetsBox history={history} />
        </div>
      </div>
    </Page>
  );
}

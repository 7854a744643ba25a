import type { ReactElement } from 'react';
import { counted } from '../../../components/counted';
import { COURSE } from '../../../src/training/course';
import type { Lesson } from '../../../src/training/lesson';
import { Onward } from '../Onward';
import { Page } from '../Page';
import { Prose } from '../Prose';
import { practise } from '../round/openRound';
import type { Learner } from '../storage/rows';
import styles from '../training.module.css';
import { Example } from './Example';
import { useHistory } from './useHistory';

interface LessonPageProps {
  readonly learner: Learner;
  readonly lesson: Lesson;
}

export function LessonPage({ learner, lesson }: LessonPageProps): ReactElement {
  const begun = useHistory(learner)?.rounds.some(({ source, finished }) => source === lesson.id && !finished);
  return (
    <Page kicker={`Lesson ${COURSE.indexOf(lesson) + 1} of ${COURSE.length}`} title={lesson.title}>
      <div className={styles.columns}>
        <Prose text={lesson.explanation} />
        <section aria-label="Worked example" className={styles.stack}>
          <h3 className={styles.kicker}>Worked example</h3>
          <Example lesson={lesson} notation={learner.notation} />
          <Prose text={lesson.example.comment} />
        </section>
      </div>
      <div className={styles.foot}>
        <Onward
          label={begun ? 'Go on with the exercises' : 'Start the exercises'}
          run={() => practise(learner.id, lesson.id)}
        />
        <span>{counted(lesson.exercises.length, 'exercise')}</span>
      </div>
    </Page>
  );
}

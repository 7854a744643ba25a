import type { ReactElement, ReactNode } from 'react';
import { CatalogCard } from '../../../components/CatalogCard';
import { counted } from '../../../components/counted';
import { COURSE } from '../../../src/training/course';
import type { Lesson } from '../../../src/training/lesson';
import { modelRecord, modelSheet } from '../../../src/training/task';
import { Onward } from '../Onward';
import { Page } from '../Page';
import { PrintedSheet } from '../PrintedSheet';
import { Prose } from '../Prose';
import { practise } from '../round/openRound';
import type { Learner } from '../storage/rows';
import styles from '../training.module.css';
import { useHistory } from './useHistory';

interface LessonPageProps {
  readonly learner: Learner;
  readonly lesson: Lesson;
}

function Example({ learner, lesson: { id, example, exercises } }: LessonPageProps): ReactNode {
  const [first] = exercises;
  if (!first) return null;
  const worked = { ...first, answer: example.sheet, context: undefined };
  return (
    <section aria-label="Worked example" className={styles.stack}>
      <h3 className={styles.kicker}>Worked example</h3>
      <CatalogCard key={id} record={modelRecord(worked)} />
      <PrintedSheet caption="As it is keyed" sheet={modelSheet(worked, learner.notation)} />
      <Prose text={example.comment} />
    </section>
  );
}

export function LessonPage({ learner, lesson }: LessonPageProps): ReactElement {
  const begun = useHistory(learner)?.rounds.some(({ source, finished }) => source === lesson.id && !finished);
  return (
    <Page kicker={`Lesson ${COURSE.indexOf(lesson) + 1} of ${COURSE.length}`} title={lesson.title}>
      <div className={styles.columns}>
        <Prose text={lesson.explanation} />
        <Example learner={learner} lesson={lesson} />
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

import { lazy, Suspense, type ReactElement, type ReactNode } from 'react';
import { COURSE } from '../../src/training/course';
import { useStored } from '../storage/useStored';
import { addressOf, useAddress } from './address';
import { CoursePage } from './course/CoursePage';
import { LearnerMenu, Welcome } from './course/Learners';
import { LessonPage } from './course/LessonPage';
import { ProgressPage } from './course/ProgressPage';
import { RoundPage } from './round/RoundPage';
import { readLearners, useChosen } from './storage/learners';
import type { Learner } from './storage/rows';
import styles from './training.module.css';

const TrainerScreen = lazy(() => import('./trainer/TrainerScreen'));

const TABS = { Course: '', Progress: 'progress', 'For trainers': 'trainer' };

function LearnerPage({ learner }: { readonly learner: Learner }): ReactElement {
  const [page, id = ''] = useAddress();
  const lesson = COURSE.find((candidate) => candidate.id === id);
  if (page === 'work') return <RoundPage key={id} learner={learner} source={id} />;
  if (page === 'lesson' && lesson) return <LessonPage learner={learner} lesson={lesson} />;
  return page === 'progress' ? <ProgressPage learner={learner} /> : <CoursePage learner={learner} />;
}

export default function TrainingScreen(): ReactNode {
  const [page = ''] = useAddress();
  const learners = useStored(readLearners);
  const { id } = useChosen();
  if (!learners) return null;
  const learner = learners.find((candidate) => candidate.id === id);
  const own = learner ? <LearnerPage key={learner.id} learner={learner} /> : <Welcome learners={learners} />;
  return (
    <div className={styles.screen}>
      <div className={styles.bar}>
        <nav aria-label="Training">
          {Object.entries(TABS).map(([name, path]) => (
            <a key={name} href={addressOf(path)} aria-current={path === page ? 'page' : undefined}>
              {name}
            </a>
          ))}
        </nav>
        {learner && page !== 'trainer' && <LearnerMenu learner={learner} />}
      </div>
      <Suspense>{page === 'trainer' ? <TrainerScreen /> : own}</Suspense>
    </div>
  );
}

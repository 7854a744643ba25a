import { memo, type ReactElement } from 'react';
import { CatalogCard } from '../../../components/CatalogCard';
import { grade } from '../../../src/training/grade';
import type { Exercise } from '../../../src/training/lesson';
import { modelRecord, modelSheet, startingSheet } from '../../../src/training/task';
import { PrintedSheet } from '../PrintedSheet';
import styles from './trainer.module.css';

/** What grading finds on the proof as it is handed out, which is what the learner must put right. */
function PlantedErrors({ exercise }: { readonly exercise: Exercise }): ReactElement {
  const faults = grade(exercise, startingSheet(exercise, 'mnemonic')).marks.filter(({ kind }) => kind !== 'right');
  return (
    <>
      <b>Planted errors</b>
      <ul aria-label="Planted errors" className={styles.planted}>
        {faults.map(({ message, keyed }, index) => (
          <li key={index}>
            {message}
            <span>{keyed.map(({ text, differs }, at) => (differs ? <mark key={at}>{text}</mark> : text))}</span>
          </li>
        ))}
      </ul>
    </>
  );
}

export const ExercisePreview = memo(function ExercisePreview({
  exercise,
}: {
  readonly exercise: Exercise;
}): ReactElement {
  return (
    <div className={styles.exercise}>
      <div className={styles.stack}>
        <p>{exercise.prompt}</p>
        <CatalogCard record={modelRecord(exercise)} />
        {exercise.kind === 'proof' && <PlantedErrors exercise={exercise} />}
      </div>
      <PrintedSheet caption="The answer" sheet={modelSheet(exercise, 'mnemonic')} />
    </div>
  );
});

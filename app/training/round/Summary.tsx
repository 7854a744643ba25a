import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { Button } from '../../../components/Button';
import { COURSE } from '../../../src/training/course';
import { grade } from '../../../src/training/grade';
import type { Exercise } from '../../../src/training/lesson';
import { writeResults } from '../../../src/training/results';
import { modelSheet, type Notation } from '../../../src/training/task';
import { notify } from '../../shell/notices';
import { download, safeFileName } from '../../transfer/download';
import { visit } from '../address';
import { percent } from '../Meter';
import { Onward } from '../Onward';
import { Page } from '../Page';
import { PrintedSheet } from '../PrintedSheet';
import { Inline } from '../Prose';
import type { Answer, Learner } from '../storage/rows';
import styles from '../training.module.css';
import { Feedback } from './Feedback';
import { REVIEW } from './openRound';
import type { RoundStore } from './roundStore';

function Outcome(props: {
  readonly exercise: Exercise;
  readonly answer?: Answer;
  readonly notation: Notation;
}): ReactElement {
  const { exercise, answer, notation } = props;
  const [open, setOpen] = useState(false);
  const score = answer?.sheet || answer?.shown ? answer.attempt?.score : undefined;
  return (
    <details className={styles.outcome} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <b data-right={score === 1}>{score === undefined ? 'Skipped' : score === 1 ? '✓ Right' : percent(score)}</b>{' '}
        <Inline text={exercise.prompt} />
      </summary>
      {open && answer?.sheet && <Feedback exercise={exercise} grade={grade(exercise, answer.sheet)} />}
      {open && <PrintedSheet caption="The answer" sheet={modelSheet(exercise, notation)} />}
    </details>
  );
}

export function Summary({ store, learner }: { readonly store: RoundStore; readonly learner: Learner }): ReactElement {
  const { round, title, exercises, set, isTest, restart } = useStore(store);
  const attempts = round.answers.flatMap(({ attempt }) => attempt ?? []);
  const right = attempts.filter(({ score }) => score === 1).length;
  const next = COURSE.find((_, index) => COURSE[index - 1]?.id === round.source);
  const lead = [
    isTest && round.finished === round.ends && 'Time is up.',
    `${right} of ${exercises.length} right${isTest ? '' : ' at the first try'}.`,
    right < attempts.length && 'What you missed will come back in your review.',
  ];

  function saveResults(): void {
    if (!set) return;
    const finished = new Date(round.finished ?? 0).toISOString();
    const text = writeResults({ learner: learner.name, setId: set.id, setTitle: set.title, finished, attempts });
    download(text, safeFileName(`${learner.name} - ${title}`, 'results.json'));
    notify('Your results are saved as a file. Give it to your trainer.');
  }

  return (
    <Page title={`${title}: finished`} lead={lead.filter(Boolean).join(' ')}>
      <div className={styles.buttons}>
        {set && <Onward label="Save result file" run={saveResults} />}
        {next && <Onward label={`Next lesson: ${next.title}`} run={() => visit('lesson', next.id)} />}
        {set || next ? (
          <Button onClick={() => visit()}>Back to the course</Button>
        ) : (
          <Onward label="Back to the course" run={() => visit()} />
        )}
        {!isTest && round.source !== REVIEW && <Button onClick={restart}>Do these again</Button>}
      </div>
      <div className={styles.panel}>
        {exercises.map((exercise, place) => (
          <Outcome key={place} exercise={exercise} answer={round.answers[place]} notation={learner.notation} />
        ))}
      </div>
    </Page>
  );
}

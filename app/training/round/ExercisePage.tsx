import { useMemo, type ReactElement } from 'react';
import { bringIntoView } from '../../../components/bringIntoView';
import { grade } from '../../../src/training/grade';
import type { Exercise } from '../../../src/training/lesson';
import { hintsFor, modelSheet, type Notation } from '../../../src/training/task';
import { CommandButton } from '../../commands/CommandButton';
import { useCommands } from '../../commands/registry';
import { Shortcut } from '../../commands/Shortcut';
import { SheetEditor } from '../../sheet/SheetEditor';
import { ONWARD_KEYS } from '../Onward';
import { PrintedSheet } from '../PrintedSheet';
import { Inline } from '../Prose';
import type { Answer } from '../storage/rows';
import { Copy } from './Copy';
import { awaitsCheck, exerciseCommands } from './exerciseCommands';
import { Feedback } from './Feedback';
import styles from './round.module.css';
import type { RoundStore } from './roundStore';
import { usePracticeSheet } from './usePracticeSheet';

interface ExercisePageProps {
  readonly store: RoundStore;
  readonly exercise: Exercise;
  readonly answer: Answer;
  readonly notation: Notation;
}

export function ExercisePage({ store, exercise, answer, notation }: ExercisePageProps): ReactElement {
  const { isTest, round, exercises } = store.getState();
  const { sheetStore, hasBoxes } = usePracticeSheet(store, exercise, notation);
  const hints = useMemo(() => hintsFor(exercise, notation), [exercise, notation]);
  useCommands(
    useMemo(() => exerciseCommands(store, sheetStore, exercise, hints.length), [store, sheetStore, exercise, hints]),
  );
  const { checked, graded: lastChecked } = answer;
  const graded = useMemo(() => lastChecked && grade(exercise, lastChecked), [exercise, lastChecked]);
  const last = round.place === exercises.length - 1;
  const onward = !isTest && awaitsCheck(answer) ? 'Check' : last ? 'Finish' : 'Next';

  return (
    <div className={styles.exercise}>
      <section aria-label="Task" className={styles.task}>
        <div aria-live="polite">
          <h3>
            Exercise {round.place + 1} of {exercises.length}
          </h3>
          <p id="task-prompt" className={styles.prompt}>
            <Inline text={exercise.prompt} />
          </p>
        </div>
        <Copy exercise={exercise} notation={notation} />
        <ol aria-label="Hints" aria-live="polite" className={styles.hints}>
          {hints.slice(0, answer.hints).map((hint, step) => (
            <li key={step} ref={bringIntoView}>
              <b>Hint {step + 1}</b> <Inline text={hint} />
            </li>
          ))}
        </ol>
      </section>
      <section aria-label="Your sheet" aria-describedby="task-prompt" className={styles.desk}>
        <div className={styles.paper}>
          <SheetEditor store={sheetStore} assist={false} hasBoxes={hasBoxes} />
        </div>
        <div role="status" aria-label="Feedback" className={styles.replies}>
          {graded && (checked || !graded.right) && (
            <div ref={checked ? bringIntoView : undefined}>
              {!checked && <p className={styles.earlier}>At your last check</p>}
              <Feedback exercise={exercise} grade={graded} />
            </div>
          )}
          {answer.shown && (
            <div ref={bringIntoView}>
              <PrintedSheet caption="The answer" sheet={modelSheet(exercise, notation)} />
            </div>
          )}
        </div>
        <div className={styles.actions}>
          <CommandButton command="onward" variant="primary">
            {onward} <Shortcut keys={ONWARD_KEYS} />
          </CommandButton>
          {!isTest && !(checked && graded?.right) && (
            <>
              {!awaitsCheck(answer) && (
                <CommandButton command="try-again">
                  Try again <Shortcut keys="Alt+T" />
                </CommandButton>
              )}
              {awaitsCheck(answer) && answer.hints < hints.length && (
                <CommandButton command="hint">
                  {answer.hints > 0 ? 'Another hint' : 'Hint'} <Shortcut keys="Alt+H" />
                </CommandButton>
              )}
              {!answer.shown && (
                <CommandButton command="show-answer" variant="quiet">
                  Show answer <Shortcut keys="Alt+A" />
                </CommandButton>
              )}
            </>
          )}
        </div>
      </section>
    </div>
  );
}

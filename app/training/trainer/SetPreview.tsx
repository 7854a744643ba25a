import { useState, type ReactElement } from 'react';
import { Button } from '../../../components/Button';
import { counted } from '../../../components/counted';
import { FormError } from '../../../components/Form';
import { ExercisePreview } from './ExercisePreview';
import { KIND_NAMES } from './setChoices';
import styles from './trainer.module.css';
import type { Drawing } from './useDrawnSet';

const MOST_LISTED = 100;

export function SetPreview({ drawn, failure, stale, asked }: Drawing & { readonly asked: number }): ReactElement {
  const [turnedTo, turnTo] = useState(0);
  const { skipped = [], damaged = 0 } = drawn ?? {};
  const exercises = drawn?.set.exercises ?? [];
  const count = exercises.length;
  const place = Math.min(turnedTo, count - 1);
  const exercise = exercises[place];
  const summary = [
    count ? `${counted(count, 'exercise')}.` : 'This batch gives no exercises.',
    count > 0 && count < asked && !stale && 'A sheet gives one exercise, and the batch has no more to give.',
    damaged > 0 && `${counted(damaged, 'damaged sheet')} could not be read.`,
  ];
  return (
    <section aria-label="Preview" aria-busy={stale} className={styles.paper}>
      <FormError>{failure}</FormError>
      <p role="status">{drawn ? summary.filter(Boolean).join(' ') : !failure && 'Drawing sheets…'}</p>
      {skipped.length > 0 && (
        <details open={count === 0}>
          <summary>{counted(skipped.length, 'sheet')} could not be used</summary>
          <ul className={styles.list}>
            {skipped.slice(0, MOST_LISTED).map(({ sheet, reason }) => (
              <li key={sheet}>
                Sheet {sheet}. {reason}
              </li>
            ))}
            {skipped.length > MOST_LISTED && <li>And {counted(skipped.length - MOST_LISTED, 'other')}.</li>}
          </ul>
        </details>
      )}
      {exercise && (
        <>
          <div className={styles.buttons}>
            <Button small aria-label="Previous exercise" onClick={() => turnTo((place + count - 1) % count)}>
              ‹
            </Button>
            <Button small aria-label="Next exercise" onClick={() => turnTo((place + 1) % count)}>
              ›
            </Button>
            <h3 aria-live="polite">
              {place + 1} of {count}: {KIND_NAMES[exercise.kind]}
            </h3>
          </div>
          <ExercisePreview exercise={exercise} />
        </>
      )}
    </section>
  );
}

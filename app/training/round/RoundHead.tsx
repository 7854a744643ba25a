import { useEffect, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { COURSE } from '../../../src/training/course';
import { addressOf } from '../address';
import type { Answer } from '../storage/rows';
import styles from './round.module.css';
import type { RoundStore } from './roundStore';

function Clock({ ends, onEnd }: { readonly ends: number; readonly onEnd: () => void }): ReactElement {
  const [now, setNow] = useState(Date.now);
  const left = Math.max(0, Math.ceil((ends - now) / 1000));
  useEffect(() => {
    const ticking = setInterval(() => setNow(Date.now()), 500);
    return () => clearInterval(ticking);
  }, []);
  useEffect(() => {
    if (left === 0) onEnd();
  }, [left, onEnd]);
  return (
    <p className={styles.clock} data-late={left <= 60 || undefined}>
      <span role="timer" aria-label="Time left">
        {Math.floor(left / 60)}:{String(left % 60).padStart(2, '0')}
      </span>
      <span role="status" className="visually-hidden">
        {left <= 60 && 'Less than a minute is left.'}
      </span>
    </p>
  );
}

function stateOf({ attempt, sheet }: Answer): string {
  if (attempt) return attempt.score === 1 ? 'right' : 'missed';
  return sheet ? 'begun' : 'to do';
}

/** The round's name, a step for each exercise, and a test's clock. */
export function RoundHead({ store }: { readonly store: RoundStore }): ReactElement {
  const { round, title, turnTo, finish } = useStore(store);
  return (
    <div className={styles.head}>
      <h2>{title}</h2>
      {COURSE.some(({ id }) => id === round.source) && <a href={addressOf('lesson', round.source)}>Read the lesson</a>}
      <nav aria-label="Exercises" className={styles.steps}>
        {round.answers.map((answer, place) => (
          <button
            key={place}
            type="button"
            aria-label={`Exercise ${place + 1}, ${stateOf(answer)}`}
            aria-current={place === round.place ? 'step' : undefined}
            data-state={stateOf(answer)}
            onClick={() => turnTo(place)}
          >
            {{ right: '✓', missed: '✗' }[stateOf(answer)] ?? place + 1}
          </button>
        ))}
      </nav>
      {round.ends && <Clock ends={round.ends} onEnd={finish} />}
    </div>
  );
}

import type { ReactElement } from 'react';
import type { Fault } from '../../src/io/anatomy/anatomy';
import styles from '../ProblemList.module.css';

export const KINDS = { error: 'Error', warning: 'Warning', note: 'Note' };

interface FaultListProps {
  readonly faults: readonly Fault[];
  /** What to say when there are none. */
  readonly sound: string;
  readonly onGo: (at: number) => void;
}

export function FaultList({ faults, sound, onGo }: FaultListProps): ReactElement {
  if (faults.length === 0) {
    return (
      <p className={styles.clean}>
        <span aria-hidden>✓</span>
        {sound}
      </p>
    );
  }
  return (
    <ul className={styles.list} aria-label="Faults">
      {faults.map(({ at, severity, message }, index) => (
        <li key={index} className={styles.problem} data-severity={severity}>
          <button type="button" className={styles.words} onClick={() => onGo(at)}>
            <span className={styles.kind}>
              {KINDS[severity]} at byte {at}
            </span>{' '}
            {message}
          </button>
        </li>
      ))}
    </ul>
  );
}

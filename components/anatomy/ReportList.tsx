import type { ReactElement } from 'react';
import type { Notice } from '../../src/io/readItem';
import styles from '../ProblemList.module.css';
import { KINDS } from './FaultList';

/** What the reader said of a record in a text file. None of it has a byte to go to. */
export function ReportList({ reports }: { readonly reports: readonly Notice[] }): ReactElement {
  return (
    <ul className={styles.list} aria-label="Reports">
      {reports.map(({ severity, message }, index) => (
        <li key={index} className={styles.problem} data-severity={severity}>
          <span className={styles.words}>
            <span className={styles.kind}>{KINDS[severity]}</span> {message}
          </span>
        </li>
      ))}
    </ul>
  );
}

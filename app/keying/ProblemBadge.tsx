import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Severity } from '../../src/record/problem';
import { sheetStore } from '../batches/workspace';
import { shownProblems } from '../sheet/shownProblems';
import styles from './keying.module.css';

function useCount(severity: Severity): number {
  return useStore(
    sheetStore,
    (state) => shownProblems(state).filter((problem) => problem.severity === severity).length,
  );
}

export function ProblemBadge(): ReactNode {
  const errors = useCount('error');
  const count = errors + useCount('warning');
  return (
    count > 0 && (
      <span className={styles.badge} data-errors={errors > 0 || undefined}>
        {count}
      </span>
    )
  );
}

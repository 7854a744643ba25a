import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { counted } from '../../components/counted';
import type { Severity } from '../../src/record/problem';
import { sheetStore } from '../batches/workspace';
import { shownProblems } from '../sheet/shownProblems';
import styles from './keying.module.css';

const SETTLE_MS = 1200;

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

/** Tells a screen reader the count once it has settled, rather than at every key. */
export function ProblemAnnouncer(): ReactElement {
  const errors = useCount('error');
  const warnings = useCount('warning');
  const words = errors + warnings ? `${counted(errors, 'error')}, ${counted(warnings, 'warning')}` : 'No problems';
  const [spoken, setSpoken] = useState(words);
  useEffect(() => {
    const timer = setTimeout(() => setSpoken(words), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [words]);
  return (
    <p role="status" aria-label="Problem count" className="visually-hidden">
      {spoken}
    </p>
  );
}

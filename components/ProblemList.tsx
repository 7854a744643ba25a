import { memo, type ReactElement } from 'react';
import type { Fix, Problem, Severity } from '../src/record/problem';
import { Button } from './Button';
import { bySeverity } from './bySeverity';
import styles from './ProblemList.module.css';

interface ProblemListProps {
  readonly problems: readonly Problem[];
  readonly onGoTo: (place: NonNullable<Problem['place']>) => void;
  readonly onFix: (fix: Fix) => void;
}

const SEVERITY_NAMES: Record<Severity, string> = { error: 'Error', warning: 'Warning', note: 'Note' };

function whereIs({ place, tag }: Problem): string {
  return place && 'box' in place ? `box ${place.box}` : tag;
}

type RowProps = Omit<ProblemListProps, 'problems'> & { readonly problem: Problem };

function Row({ problem, onGoTo, onFix }: RowProps): ReactElement {
  const { severity, message, place, fix } = problem;
  const words = (
    <>
      <span className={styles.kind}>{[SEVERITY_NAMES[severity], whereIs(problem)].filter(Boolean).join(' · ')}</span>{' '}
      {message}
    </>
  );
  return (
    <li className={styles.problem} data-severity={severity}>
      {place ? (
        <button type="button" className={styles.words} onClick={() => onGoTo(place)}>
          {words}
        </button>
      ) : (
        <p className={styles.words}>{words}</p>
      )}
      {fix && (
        <Button small className={styles.fix} onClick={() => onFix(fix)}>
          {fix.label}
        </Button>
      )}
    </li>
  );
}

// Each keystroke makes the problems anew, so they are compared by what they say.
const ProblemRow = memo(
  Row,
  (a, b) => a.onGoTo === b.onGoTo && a.onFix === b.onFix && JSON.stringify(a.problem) === JSON.stringify(b.problem),
);

/** A sheet's problems, worst first. Each leads to its place, and offers its fix. */
export function ProblemList({ problems, ...actions }: ProblemListProps): ReactElement {
  return (
    <div>
      {problems.every(({ severity }) => severity === 'note') && (
        <p className={styles.clean}>
          <span aria-hidden="true">✓</span>
          <b>No problems.</b> The sheet is checked as you type.
        </p>
      )}
      {problems.length > 0 && (
        <ul className={styles.list} aria-label="Problems">
          {bySeverity(problems).map((problem, index) => (
            <ProblemRow key={index} problem={problem} {...actions} />
          ))}
        </ul>
      )}
    </div>
  );
}

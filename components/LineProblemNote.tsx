import type { ReactElement } from 'react';
import type { Fix, Problem } from '../src/record/problem';
import styles from './LineNotes.module.css';

interface LineProblemNoteProps {
  readonly problem: Problem;
  /** The keys that apply the fix. Given on the cursor's line, where the note is shown in full. */
  readonly fixKeys: string | undefined;
  readonly onFix: (fix: Fix) => void;
}

export function LineProblemNote({
  problem: { severity, message, fix },
  fixKeys,
  onFix,
}: LineProblemNoteProps): ReactElement {
  return (
    <p className={styles.problem} data-severity={severity} data-full={fixKeys !== undefined || undefined}>
      <b>{severity === 'error' ? 'Error' : 'Warning'}:</b> {message}{' '}
      {fix && fixKeys && (
        <button type="button" tabIndex={-1} className={styles.fix} onClick={() => onFix(fix)}>
          {fix.label} <kbd>{fixKeys}</kbd>
        </button>
      )}
    </p>
  );
}

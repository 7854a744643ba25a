import { useEffect, useState, type ReactElement } from 'react';
import { CommandButton } from '../commands/CommandButton';
import styles from './duplicates.module.css';
import { placeOf } from './findPairs';
import { watchOpenSheet } from './watchOpenSheet';
import type { Pair } from './worker';

function warningOf([pair, ...more]: readonly Pair[]): string {
  if (!pair) return '';
  const others = more.length ? ' Others match too.' : '';
  return `Sheet ${placeOf(pair.other)} has the same ${pair.reason}.${others}`;
}

/** It stays at the foot of the sheet, so that the line being typed does not move when it comes. */
export default function DuplicateWarning(): ReactElement {
  const [warning, setWarning] = useState('');
  useEffect(() => watchOpenSheet((pairs) => setWarning(warningOf(pairs))), []);
  return (
    <div className={styles.watch} aria-live="polite">
      {warning && (
        <div className={styles.warning}>
          <p>
            <strong>Keyed already?</strong> {warning}
          </p>
          {/* The cursor stays on its line, for when the dialog closes. */}
          <CommandButton command="compare-duplicates" small onMouseDown={(event) => event.preventDefault()}>
            Compare
          </CommandButton>
        </div>
      )}
    </div>
  );
}

import { Suspense, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Line } from '../../src/worksheet/worksheet';
import { sheetStore } from '../batches/workspace';
import { onDemand } from '../shell/onDemand';
import styles from './doubts.module.css';

// All but the mark is loaded with the first sheet that has a doubt.
const DoubtBar = onDemand(async () => ({ default: (await import('./DoubtParts')).DoubtBar }));
const DoubtNote = onDemand(
  async () => ({ default: (await import('./DoubtParts')).DoubtNote }),
  ({ doubt }) => <small>{doubt.why}</small>,
);

export function doubtMarker({ doubt }: Line): ReactNode {
  return (
    doubt && (
      <span role="img" aria-label="In doubt" className={styles.mark}>
        ?
      </span>
    )
  );
}

export function doubtNote({ doubt }: Line, current: boolean): ReactNode {
  return (
    doubt && (
      <Suspense>
        <DoubtNote doubt={doubt} current={current} />
      </Suspense>
    )
  );
}

export function DoubtCount(): ReactNode {
  const count = useStore(sheetStore, ({ sheet }) => sheet.lines.filter((line) => line.doubt).length);
  return (
    count > 0 && (
      <Suspense>
        <DoubtBar count={count} />
      </Suspense>
    )
  );
}

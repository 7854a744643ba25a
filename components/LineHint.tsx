import type { ReactElement } from 'react';
import type { LineReading } from '../src/worksheet/compiled';
import styles from './LineNotes.module.css';

interface LineHintProps {
  readonly data: string;
  readonly reading: LineReading;
  /** The cursor's offset in the data; absent while it is in the tag cell. */
  readonly at: number | undefined;
}

/** Names the element under the cursor, and tells what to type for the one that usually follows. */
export function LineHint({ data, reading: { marks, opening, next, meaning }, at }: LineHintProps): ReactElement {
  if (at === undefined) {
    return <p className={styles.hint}>{meaning || 'Type a mnemonic, a number, or words such as “subject person”.'}</p>;
  }
  const element = marks.findLast(({ to }) => to <= at)?.name ?? opening;
  return (
    <p className={styles.hint}>
      <i>{element}</i>{' '}
      {next && data.trim() && marks.every(({ to }) => to <= at) && (
        <span>
          then <kbd>{next.keys}</kbd> {next.name}
        </span>
      )}
    </p>
  );
}

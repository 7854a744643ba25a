import { memo, type ReactElement } from 'react';
import { deleteLine, insertLine } from './lineEdits';
import styles from './SheetEditor.module.css';
import type { SheetStore } from './sheetStore';

/** For the mouse. The keyboard has commands for both, so Tab passes them by. */
export const LineButtons = memo(function LineButtons({
  store,
  index,
}: {
  readonly store: SheetStore;
  readonly index: number;
}): ReactElement {
  const buttons = [
    { sign: '+', label: `New line below line ${index + 1}`, run: () => insertLine(store.getState(), index + 1) },
    { sign: '×', label: `Delete line ${index + 1}`, run: () => deleteLine(store.getState(), index) },
  ];
  return (
    <span className={styles.buttons}>
      {buttons.map(({ sign, label, run }) => (
        <button key={sign} type="button" tabIndex={-1} aria-label={label} title={label} onClick={run}>
          {sign}
        </button>
      ))}
    </span>
  );
});

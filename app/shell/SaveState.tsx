import type { ReactElement, ReactNode } from 'react';
import { Button } from '../../components/Button';
import { unsavedSheets, useSaveState } from '../batches/saving';
import { download } from '../transfer/download';
import { sheetText } from '../transfer/sheetText';
import styles from './shell.module.css';

/** Not a live region: it changes with every word typed. `SaveWarning` speaks when it matters. */
export function SaveState(): ReactElement {
  const { saving, failure } = useSaveState();
  const state = failure ? 'Not saved' : saving ? 'Saving…' : 'Saved';
  return (
    <span className={styles.saveState} data-save-state={state}>
      {state}
    </span>
  );
}

function downloadUnsaved(): void {
  download(unsavedSheets().map(sheetText).join('\n'), 'Unsaved sheets.txt');
}

/** Stays for as long as storage refuses a sheet. */
export function SaveWarning(): ReactNode {
  const failure = useSaveState((state) => state.failure);
  return (
    failure && (
      <div role="alert" className={styles.warning}>
        <p>
          <strong>Your latest keying is not saved.</strong> {failure} You can go on keying, but download your sheets
          before you close this page. Saving is tried again every few seconds.
        </p>
        <Button small onClick={downloadUnsaved}>
          Download unsaved sheets
        </Button>
      </div>
    )
  );
}

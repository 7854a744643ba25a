import { useEffect, useState, type KeyboardEvent, type ReactElement } from 'react';
import { Button } from '../../components/Button';
import { Choice } from '../../components/Form';
import { goToSheet } from '../batches/navigation';
import { soundSheet, useWorkspace } from '../batches/workspace';
import { attempt } from '../shell/notices';
import styles from './anatomy.module.css';
import { FileAnatomy } from './FileAnatomy';
import { chooseFile, closeFile, useOpenFile } from './openFile';
import { SheetAnatomy } from './SheetAnatomy';

export default function AnatomyScreen(): ReactElement {
  const { open } = useOpenFile();
  const batch = useWorkspace((state) => state.batch);
  const sheet = useWorkspace(soundSheet);
  const [hex, setHex] = useState(false);
  // A long file is not kept in memory behind the worksheet.
  useEffect(() => closeFile, []);

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Escape' && batch) attempt('Open the worksheet', () => goToSheet(batch.id));
  }

  return (
    <div className={styles.screen} onKeyDown={onKeyDown}>
      <div className={styles.head}>
        <h2>
          Record anatomy <small>{open ? open.file.name : sheet && `${batch?.name}, sheet ${sheet.number}`}</small>
        </h2>
        <Choice type="checkbox" label="Show hex" checked={hex} onChange={(event) => setHex(event.target.checked)} />
        {open && sheet && (
          <Button small onClick={closeFile}>
            Show the open sheet
          </Button>
        )}
        <Button small onClick={chooseFile}>
          Look into a file…
        </Button>
      </div>
      {open && <FileAnatomy open={open} hex={hex} />}
      {!open && sheet && <SheetAnatomy key={sheet.id} sheet={sheet} hex={hex} />}
      {!open && !sheet && <p className={styles.empty}>No sheet is open. Choose a file of records, or drop one here.</p>}
    </div>
  );
}

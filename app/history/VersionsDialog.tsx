import { useCallback, useState, type FormEvent, type ReactElement } from 'react';
import { Button } from '../../components/Button';
import { counted } from '../../components/counted';
import { Dialog, DialogButtons } from '../../components/Dialog';
import { soundSheet, useWorkspace } from '../batches/workspace';
import { closeDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import { useStored } from '../storage/useStored';
import { Comparison } from './Comparison';
import { earlierVersions, restoreVersion, type EarlierVersion } from './earlierVersions';
import styles from './history.module.css';

function Chooser({ versions }: { readonly versions: readonly EarlierVersion[] }): ReactElement {
  const [index, choose] = useState(0);
  const chosen = versions[index];
  function restore(event: FormEvent): void {
    event.preventDefault();
    closeDialog();
    if (chosen) attempt('Restore this version', () => restoreVersion(chosen));
  }
  return (
    <form onSubmit={restore}>
      <div className={styles.columns}>
        <div role="radiogroup" aria-label="Versions" className={styles.versions}>
          {versions.map(({ name, rows }, at) => (
            <label key={at}>
              <input
                type="radio"
                name="version"
                autoFocus={at === 0}
                checked={at === index}
                onChange={() => choose(at)}
              />
              <span>
                {name} <small>{counted(rows.filter(({ was, now }) => was !== now).length, 'difference')}</small>
              </span>
            </label>
          ))}
        </div>
        <Comparison key={index} rows={chosen?.rows ?? []} />
      </div>
      <DialogButtons>
        <Button onClick={closeDialog}>Cancel</Button>
        <Button type="submit" variant="primary">
          Restore this version
        </Button>
      </DialogButtons>
    </form>
  );
}

export default function VersionsDialog(): ReactElement {
  const sheet = useWorkspace(soundSheet);
  const found = useStored(useCallback(async () => sheet && earlierVersions(sheet), [sheet]));
  const none = found?.versions.length === 0;
  return (
    <Dialog title={`Earlier versions of sheet ${sheet?.number}`} wide={!none} onClose={closeDialog}>
      <p>
        {none && 'This sheet has none that reads otherwise. '}A version is kept when you come back to a sheet and change
        it, before a large deletion or a change to many sheets, and every two minutes while you key.
        {found && found.damaged > 0 && ` ${counted(found.damaged, 'damaged version')} could not be read.`}
      </p>
      {found && !none && <Chooser versions={found.versions} />}
    </Dialog>
  );
}

import type { ReactElement } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import { counted } from '../../components/counted';
import { Dialog, DialogButtons } from '../../components/Dialog';
import { CommandButton } from '../commands/CommandButton';
import styles from '../commands/commands.module.css';
import { closeDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import { countSheets } from '../storage/sheets';
import { useStored } from '../storage/useStored';
import { goToSheet } from './navigation';
import { autosave } from './saving';
import { allIds } from './unstored';
import { batchesInUse, openBatch } from './workspace';

async function countAll(): Promise<Map<string, number>> {
  const count = async (id: string): Promise<number> =>
    autosave.unsaved.size ? (await allIds(id)).length : countSheets(id);
  return new Map(await Promise.all(batchesInUse().map(async ({ id }) => [id, await count(id)] as const)));
}

function switchTo(id: string | number): void {
  closeDialog();
  attempt('Switch batch', () => goToSheet(String(id)));
}

export default function BatchesDialog(): ReactElement {
  const counts = useStored(countAll);
  return (
    <Dialog title="Batches" onClose={closeDialog}>
      <ListBox aria-label="Batches" autoFocus="first" className={`${styles.found} ${styles.menu}`} onAction={switchTo}>
        {batchesInUse()
          .reverse()
          .map(({ id, name }) => (
            <ListBoxItem key={id} id={id} textValue={name} className={styles.item}>
              <span>
                {name} {id === openBatch().id && <small>open now</small>}
              </span>
              <small>{counts && counted(counts.get(id) ?? 0, 'sheet')}</small>
            </ListBoxItem>
          ))}
      </ListBox>
      <DialogButtons>
        <CommandButton command="rename-batch">Rename the open batch</CommandButton>
        <CommandButton command="new-batch">New batch</CommandButton>
      </DialogButtons>
    </Dialog>
  );
}

import type { ReactElement } from 'react';
import { Button } from '../../components/Button';
import { Dialog, DialogButtons } from '../../components/Dialog';
import { ItemList } from '../../components/ItemList';
import { CommandButton } from '../commands/CommandButton';
import { closeDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import { readBatches } from '../storage/batches';
import { titleOf } from '../storage/rows';
import { trashedSheets } from '../storage/sheets';
import { useStored } from '../storage/useStored';
import { restoreBatch } from './batchActions';
import { restoreSheet } from './sheetActions';

interface Trashed {
  readonly name: string;
  readonly kind: string;
  readonly trashed: number;
  readonly restore: () => Promise<void>;
}

async function readTrash(): Promise<Trashed[]> {
  const [{ batches }, sheets] = await Promise.all([readBatches(), trashedSheets()]);
  const names = new Map(batches.map(({ id, name }) => [id, name]));
  return [
    ...batches
      .filter((batch) => batch.trashed)
      .map((batch) => ({ ...batch, kind: 'A whole batch', restore: () => restoreBatch(batch) })),
    ...sheets.map((sheet) => ({
      name: titleOf(sheet),
      kind: `Sheet ${sheet.number} of ${names.get(sheet.batchId) ?? 'a damaged batch'}`,
      trashed: sheet.trashed,
      restore: () => restoreSheet(sheet),
    })),
  ].sort((a, b) => b.trashed - a.trashed);
}

export default function TrashDialog(): ReactElement {
  const items = useStored(readTrash);
  return (
    <Dialog title="Trash" onClose={closeDialog}>
      <p>
        {items?.length === 0 && 'The trash is empty. '}Deleted sheets and batches stay here until you restore them or
        empty the trash.
      </p>
      {items && items.length > 0 && (
        <ItemList label="Deleted sheets and batches" items={items}>
          {({ name, kind, trashed, restore }) => (
            <>
              <span>
                {name}
                <small>
                  {kind}, deleted{' '}
                  {new Date(trashed).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
                </small>
              </span>
              <Button
                small
                aria-label={`Restore ${name}`}
                onClick={() => {
                  closeDialog();
                  attempt('Restore', restore);
                }}
              >
                Restore
              </Button>
            </>
          )}
        </ItemList>
      )}
      {items && items.length > 0 && (
        <DialogButtons>
          <CommandButton command="empty-trash">Empty the trash…</CommandButton>
        </DialogButtons>
      )}
    </Dialog>
  );
}

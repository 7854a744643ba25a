import type { ReactElement } from 'react';
import { Button } from '../../components/Button';
import { counted } from '../../components/counted';
import { ItemList } from '../../components/ItemList';
import { goToSheet } from '../batches/navigation';
import { closeDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import { titleOf, type Summary } from '../storage/rows';

function open({ batchId, id }: Summary): void {
  closeDialog();
  attempt('Open sheet', () => goToSheet(batchId, id));
}

export function FaultySheets({
  sheets,
  busy,
}: {
  readonly sheets: readonly Summary[];
  readonly busy: boolean;
}): ReactElement {
  return (
    <ItemList label="Sheets with errors" items={sheets}>
      {(sheet) => (
        <>
          <span>
            Sheet {sheet.number}, {titleOf(sheet)} <small>{counted(sheet.errors, 'error')}</small>
          </span>
          <Button small disabled={busy} aria-label={`Open sheet ${sheet.number}`} onClick={() => open(sheet)}>
            Open
          </Button>
        </>
      )}
    </ItemList>
  );
}

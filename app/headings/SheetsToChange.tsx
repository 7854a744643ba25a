import type { ReactElement } from 'react';
import { Button } from '../../components/Button';
import { ItemList } from '../../components/ItemList';
import { goToSheet } from '../batches/navigation';
import { closeDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import type { SheetToChange } from './worker';

function open({ batchId, id }: SheetToChange): void {
  closeDialog();
  attempt('Open sheet', () => goToSheet(batchId, id));
}

export function SheetsToChange({ sheets }: { readonly sheets: readonly SheetToChange[] }): ReactElement {
  return (
    <ItemList label="Sheets to change" items={sheets}>
      {(sheet) => (
        <>
          <span>
            Sheet {sheet.number}{' '}
            {sheet.messages.map((message, index) => (
              <small key={index}>{message} </small>
            ))}
          </span>
          <Button small aria-label={`Open sheet ${sheet.number}`} onClick={() => open(sheet)}>
            Open
          </Button>
        </>
      )}
    </ItemList>
  );
}

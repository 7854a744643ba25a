import type { ReactElement } from 'react';
import { Button } from '../../components/Button';
import { Dialog, DialogButtons } from '../../components/Dialog';
import { ItemList } from '../../components/ItemList';
import { closeDialog } from '../shell/dialogs';
import { download } from './download';
import type { ReportRow } from './transfer';

interface ReportProps {
  readonly title: string;
  readonly summary: string;
  readonly rows: readonly ReportRow[];
}

function nameOf({ place, title, leftOut }: ReportRow): string {
  return `${place}${title && `, ${title}`}${leftOut ? ': left out' : ''}`;
}

/** What an import or export did. What was left out comes first. */
export default function ReportDialog({ title, summary, rows }: ReportProps): ReactElement {
  const notable = rows.filter((row) => row.messages.length).sort((a, b) => Number(b.leftOut) - Number(a.leftOut));
  const text = (): string =>
    [summary, ...notable.map((row) => [nameOf(row), ...row.messages].join('\n  ')), ''].join('\n');
  return (
    <Dialog title={title} onClose={closeDialog}>
      <p role="status">{summary}</p>
      {notable.length > 0 && (
        <ItemList label="Report" items={notable}>
          {(row) => (
            <span>
              {nameOf(row)} <small>{row.messages.join(' ')}</small>
            </span>
          )}
        </ItemList>
      )}
      <DialogButtons>
        {notable.length > 0 && <Button onClick={() => download(text(), `${title}.txt`)}>Download this report</Button>}
        <Button variant="primary" autoFocus onClick={closeDialog}>
          Done
        </Button>
      </DialogButtons>
    </Dialog>
  );
}

import type { ReactElement } from 'react';
import { Button } from '../../components/Button';
import { Dialog, DialogButtons } from '../../components/Dialog';
import { closeDialog } from '../shell/dialogs';
import { download } from './download';
import { nameOf, ReportList } from './ReportList';
import type { ReportRow } from './transfer';

interface ReportProps {
  readonly title: string;
  readonly summary: string;
  readonly rows: readonly ReportRow[];
}

/** What an import or export did. What was left out comes first. */
export default function ReportDialog({ title, summary, rows }: ReportProps): ReactElement {
  const notable = rows.toSorted((a, b) => Number(b.leftOut) - Number(a.leftOut));
  const text = (): string =>
    [summary, ...notable.map((row) => [nameOf(row), ...row.messages].join('\n  ')), ''].join('\n');
  return (
    <Dialog title={title} onClose={closeDialog}>
      <p role="status">{summary}</p>
      <ReportList label="Report" rows={notable} />
      <DialogButtons>
        {notable.length > 0 && <Button onClick={() => download(text(), `${title}.txt`)}>Download this report</Button>}
        <Button variant="primary" autoFocus onClick={closeDialog}>
          Done
        </Button>
      </DialogButtons>
    </Dialog>
  );
}

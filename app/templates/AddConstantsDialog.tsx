import type { FormEvent, ReactElement } from 'react';
import { counted } from '../../components/counted';
import { Dialog } from '../../components/Dialog';
import { focusSheet, inTurn, showBatch } from '../batches/navigation';
import { openBatch } from '../batches/workspace';
import { closeDialog } from '../shell/dialogs';
import { attempt, notify } from '../shell/notices';
import { JobFoot } from '../transfer/JobFoot';
import { ReportList } from '../transfer/ReportList';
import { useJob } from '../transfer/useJob';
import { takeBack, type ConstantsPreview } from './addConstants';

/** The open sheet may be one of those changed. */
function reopen(): Promise<void> {
  return showBatch(openBatch().id).then(focusSheet);
}

export default function AddConstantsDialog({ ids, clashing, rows }: ConstantsPreview): ReactElement {
  const job = useJob('No sheet was changed.');
  async function add(): Promise<void> {
    const added = await job.run((jobs, tell) => jobs.addConstants(ids, openBatch().constantLines ?? [], tell));
    if (!added) return;
    closeDialog();
    await inTurn(reopen);
    notify(`Added the constant lines to ${counted(added.size, 'sheet')}.`, {
      lasting: true,
      action: { label: 'Undo', run: () => inTurn(() => takeBack(added).then(reopen)) },
    });
  }
  function submit(event: FormEvent): void {
    event.preventDefault();
    if (ids.length) attempt('Add the constant lines', add);
    else closeDialog();
  }
  return (
    <Dialog title="Add the constant lines" onClose={job.progress ? job.cancel : closeDialog}>
      <form onSubmit={submit}>
        <p role="status">
          {ids.length ? `${counted(ids.length, 'sheet')} will change.` : 'No sheet needs them.'}
          {clashing > 0 && ` A field that may not repeat stays as it is on ${counted(clashing, 'sheet')}.`}
          {rows.length < Math.max(ids.length, clashing) && ` The first ${counted(rows.length, 'sheet')} are listed.`}
        </p>
        <ReportList label="Changes" rows={rows} />
        <JobFoot job={job} action={ids.length ? `Add to ${counted(ids.length, 'sheet')}` : 'Done'} />
      </form>
    </Dialog>
  );
}

import type { ReactElement } from 'react';
import { Button } from '../../components/Button';
import { counted } from '../../components/counted';
import { useWorkspace } from '../batches/workspace';
import { closeDialog } from '../shell/dialogs';
import { notify } from '../shell/notices';
import { trashContents } from '../storage/trash';
import { useStored } from '../storage/useStored';
import { JobDialog } from './JobDialog';
import { EMPTYING, useBatchJob } from './useBatchJob';

export default function EmptyTrashDialog(): ReactElement {
  const job = useBatchJob();
  const trash = useStored(trashContents);
  const whole = trash?.batches.length ?? 0;
  const filled = trash && whole + trash.sheets.length > 0;

  async function empty(): Promise<void> {
    if (!(await job.run(EMPTYING, (jobs, tell) => jobs.emptyTrash(tell).then(() => true)))) return;
    useWorkspace.setState(({ batches }) => ({ batches: batches.filter((batch) => !batch.trashed) }));
    closeDialog();
    notify('The trash is empty.');
  }

  const button = filled && <Button onClick={() => void empty()}>Delete for good</Button>;
  return (
    <JobDialog title="Empty the trash?" job={job} buttons={button}>
      {trash && !filled && <p>The trash is empty already.</p>}
      {filled && (
        <p>
          This deletes {counted(trash.sheets.length, 'sheet')}
          {whole > 0 && `, with ${whole} whole ${whole > 1 ? 'batches' : 'batch'}`}. It cannot be undone.
        </p>
      )}
    </JobDialog>
  );
}

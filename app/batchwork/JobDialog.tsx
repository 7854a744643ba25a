import type { ReactElement, ReactNode } from 'react';
import { Button } from '../../components/Button';
import { Dialog, DialogButtons } from '../../components/Dialog';
import { closeDialog } from '../shell/dialogs';
import { JobStatus } from '../transfer/JobStatus';
import type { JobState } from '../transfer/useWorkerJob';

interface JobDialogProps {
  readonly title: string;
  readonly job: JobState;
  readonly wide?: boolean;
  /** The buttons after Cancel. */
  readonly buttons?: ReactNode;
  readonly children: ReactNode;
}

/** A dialog that shows a job's progress or failure. While the job runs, closing it cancels the job instead. */
export function JobDialog({ title, job, wide, buttons, children }: JobDialogProps): ReactElement {
  const { progress, cancel } = job;
  const leave = progress ? cancel : closeDialog;
  return (
    <Dialog title={title} wide={wide} onClose={leave}>
      {children}
      <JobStatus job={job} />
      <DialogButtons>
        <Button onClick={leave}>{progress || buttons ? 'Cancel' : 'Close'}</Button>
        {buttons}
      </DialogButtons>
    </Dialog>
  );
}

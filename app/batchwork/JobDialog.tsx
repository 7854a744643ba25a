import type { ReactElement, ReactNode } from 'react';
import { Button } from '../../components/Button';
import { Dialog, DialogButtons } from '../../components/Dialog';
import { FormError } from '../../components/Form';
import form from '../../components/Form.module.css';
import { closeDialog } from '../shell/dialogs';
import type { BatchJob } from './useBatchJob';

interface JobDialogProps {
  readonly title: string;
  readonly job: BatchJob;
  readonly wide?: boolean;
  /** The buttons after Cancel. */
  readonly buttons?: ReactNode;
  readonly children: ReactNode;
}

/** A dialog that shows a job's progress or failure. While the job runs, closing it cancels the job instead. */
export function JobDialog({ title, job, wide, buttons, children }: JobDialogProps): ReactElement {
  const { progress, failure, cancel } = job;
  const leave = progress ? cancel : closeDialog;
  return (
    <Dialog title={title} wide={wide} onClose={leave}>
      {children}
      {progress && (
        <label>
          {progress.doing}
          {progress.total ? `: ${progress.done.toLocaleString('en')} of ${progress.total.toLocaleString('en')}` : '…'}
          <progress className={form.progress} max={progress.total} value={progress.total && progress.done} />
        </label>
      )}
      <FormError>{failure}</FormError>
      <DialogButtons>
        <Button onClick={leave}>{progress || buttons ? 'Cancel' : 'Close'}</Button>
        {buttons}
      </DialogButtons>
    </Dialog>
  );
}

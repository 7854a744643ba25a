import type { ReactElement } from 'react';
import { Button } from '../../components/Button';
import { DialogButtons } from '../../components/Dialog';
import { FormError } from '../../components/Form';
import form from '../../components/Form.module.css';
import { closeDialog } from '../shell/dialogs';
import type { Job } from './useJob';

interface JobFootProps {
  readonly job: Job;
  readonly action: string;
  /** False leaves the focus to a field of the form. */
  readonly autoFocus?: boolean;
}

/** The foot of a form that starts a job: its progress, its failure, and the buttons. */
export function JobFoot({ job, action, autoFocus = true }: JobFootProps): ReactElement {
  const { progress, failure, cancel } = job;
  return (
    <>
      {progress && (
        <label>
          {progress.doing}: {progress.done.toLocaleString('en')}
          {progress.total && ` of ${progress.total.toLocaleString('en')}`}
          <progress className={form.progress} max={progress.total} value={progress.total && progress.done} />
        </label>
      )}
      <FormError>{failure}</FormError>
      <DialogButtons>
        <Button onClick={progress ? cancel : closeDialog}>Cancel</Button>
        <Button type="submit" variant="primary" autoFocus={autoFocus} aria-disabled={Boolean(progress)}>
          {action}
        </Button>
      </DialogButtons>
    </>
  );
}

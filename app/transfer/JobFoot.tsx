import type { ReactElement } from 'react';
import { Button } from '../../components/Button';
import { DialogButtons } from '../../components/Dialog';
import { closeDialog } from '../shell/dialogs';
import { JobStatus } from './JobStatus';
import type { JobState } from './useWorkerJob';

interface JobFootProps {
  readonly job: JobState;
  readonly action: string;
  /** False leaves the focus to a field of the form. */
  readonly autoFocus?: boolean;
}

/** The foot of a form that starts a job: its progress, its failure, and the buttons. */
export function JobFoot({ job, action, autoFocus = true }: JobFootProps): ReactElement {
  const { progress, cancel } = job;
  return (
    <>
      <JobStatus job={job} />
      <DialogButtons>
        <Button onClick={progress ? cancel : closeDialog}>Cancel</Button>
        <Button type="submit" variant="primary" autoFocus={autoFocus} aria-disabled={Boolean(progress)}>
          {action}
        </Button>
      </DialogButtons>
    </>
  );
}

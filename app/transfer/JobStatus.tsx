import type { ReactElement } from 'react';
import { FormError } from '../../components/Form';
import form from '../../components/Form.module.css';
import type { Progress } from './transfer';
import type { JobState } from './useWorkerJob';

function howFar({ done, total }: Progress): string {
  if (total) return `: ${done.toLocaleString('en')} of ${total.toLocaleString('en')}`;
  return done ? `: ${done.toLocaleString('en')}` : '…';
}

/** A job's progress, or its failure. A screen reader is told each stage, but not the count. */
export function JobStatus({ job: { progress, failure } }: { readonly job: JobState }): ReactElement {
  return (
    <>
      <div aria-live="polite" className={progress ? undefined : 'visually-hidden'}>
        {progress && (
          <label>
            {progress.doing}
            <span aria-live="off">
              {howFar(progress)}
              <progress className={form.progress} max={progress.total} value={progress.total && progress.done} />
            </span>
          </label>
        )}
      </div>
      <FormError>{failure}</FormError>
    </>
  );
}

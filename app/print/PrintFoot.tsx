import { useEffect, useRef, type ReactElement } from 'react';
import { Button } from '../../components/Button';
import { counted } from '../../components/counted';
import { attempt } from '../shell/notices';
import { JobStatus } from '../transfer/JobStatus';
import { cancelOutput } from './output';
import styles from './print.module.css';
import { markPrintedProofed } from './round';
import { useRun } from './run';

interface PrintFootProps {
  readonly proofs: boolean;
  readonly onDownload: () => void;
}

/** The buttons, and what came of pressing them. */
export function PrintFoot({ proofs, onDownload }: PrintFootProps): ReactElement {
  const { progress, failure, outcome, survey, tally } = useRun();
  const idle = Boolean(progress) || survey?.total === 0;
  const awaiting = proofs && !progress ? (tally?.awaiting.length ?? 0) : 0;
  const undo = outcome?.undo;
  const foot = useRef<HTMLDivElement>(null);

  // A button that has done its work goes away, and the choices lock during a run: the focus must not go with them.
  useEffect(() => {
    const { activeElement, body } = document;
    if ((progress ?? outcome) && (activeElement === body || activeElement?.closest('form [inert]')))
      foot.current?.focus();
  }, [progress, outcome, awaiting]);

  return (
    <div ref={foot} tabIndex={-1} className={styles.foot}>
      <JobStatus job={{ progress, failure, cancel: cancelOutput }} />
      <p role="status" className={styles.outcome}>
        {outcome && `${outcome.text} `}
        {undo && (
          <Button small onClick={() => attempt(undo.label, undo.run)}>
            {undo.label}
          </Button>
        )}
      </p>
      <div className={styles.buttons}>
        <Button type="submit" variant="primary" aria-disabled={idle}>
          Print
        </Button>
        <Button aria-disabled={idle} onClick={onDownload}>
          Download PDF
        </Button>
        {progress && <Button onClick={cancelOutput}>Cancel</Button>}
        {awaiting > 0 && (
          <Button onClick={() => attempt('Mark proofed', markPrintedProofed)}>
            Mark {counted(awaiting, 'printed sheet')} proofed
          </Button>
        )}
      </div>
    </div>
  );
}

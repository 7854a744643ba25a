import { useEffect, useState, type ReactElement } from 'react';
import { Button } from '../../components/Button';
import { counted } from '../../components/counted';
import { Dialog, DialogButtons } from '../../components/Dialog';
import { ItemList } from '../../components/ItemList';
import { hasBatch } from '../batches/workspace';
import { closeDialog, openDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import { useStored } from '../storage/useStored';
import { chooseFiles } from '../transfer/chooseFiles';
import { download, safeFileName } from '../transfer/download';
import { JobStatus } from '../transfer/JobStatus';
import { ReportList } from '../transfer/ReportList';
import { useWorkerJob } from '../transfer/useWorkerJob';
import styles from './headings.module.css';
import { readLists, removeList, type StoredList } from './storedLists';
import { watchHeadings } from './watchHeadings';
import type { HeadingJobs, Outcome } from './worker';

const LOAD_BUTTON = 'load-heading-list';

function startWorker(): Worker {
  return new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
}

export default function HeadingListsDialog(): ReactElement {
  const lists = useStored(readLists);
  const job = useWorkerJob<HeadingJobs>(startWorker, 'The lists are as they were.');
  const [outcome, setOutcome] = useState<Outcome>();
  const busy = Boolean(job.progress);
  useEffect(watchHeadings, []);

  function choose(): void {
    if (busy) return;
    chooseFiles(async ([file]) => {
      setOutcome(undefined);
      setOutcome(await job.run((jobs, tell) => jobs.load(file, tell)));
    });
  }

  async function save(list: StoredList): Promise<void> {
    const written = await job.run((jobs, tell) => jobs.write(list, tell));
    if (written) download(written.file, safeFileName(`${list.name.replace(/\.\w+$/, '')} 1968`, 'dat'));
    setOutcome(written);
  }

  function check(): void {
    if (!busy) attempt('Check the batch', () => openDialog(() => import('../batchwork/ProblemsDialog'), {}));
  }

  function remove(list: StoredList): void {
    document.getElementById(LOAD_BUTTON)?.focus();
    attempt('Remove the list', async () => {
      await removeList(list);
      setOutcome({ summary: `Removed ${list.name}. No sheet was changed.`, rows: [] });
    });
  }

  return (
    <Dialog title="Heading lists" wide onClose={busy ? job.cancel : closeDialog}>
      <p>A list’s headings are offered as you type. A see-from or cancelled form gets a warning with the fix.</p>
      {lists?.length === 0 && (
        <p className={styles.empty}>
          <b>No lists yet.</b> Load MARC 21 authority records, the 1968 subject-heading records, or a CSV file with
          cancelled headings in its first column and their replacements in its second.
        </p>
      )}
      {lists?.[0] && (
        <ItemList label="Heading lists" items={lists}>
          {(list) => (
            <>
              <span>
                <bdi>{list.name}</bdi>
                <small>
                  {counted(list.headings, 'heading')} in use · {counted(list.references, 'see-from or cancelled form')}
                </small>
              </span>
              <span className={styles.actions}>
                <Button
                  small
                  variant="quiet"
                  aria-label={`Save as 1968 records: ${list.name}`}
                  onClick={() => void save(list)}
                >
                  Save as 1968 records
                </Button>
                <Button small variant="quiet" aria-label={`Remove ${list.name}`} onClick={() => remove(list)}>
                  Remove
                </Button>
              </span>
            </>
          )}
        </ItemList>
      )}
      <JobStatus job={job} />
      <p role="status" className={styles.outcome}>
        {outcome?.summary}
      </p>
      <ReportList label="Remarks on the file" rows={outcome?.rows ?? []} />
      <DialogButtons>
        {lists?.[0] && hasBatch() && (
          <Button aria-disabled={busy} onClick={check}>
            Check this batch
          </Button>
        )}
        <Button onClick={busy ? job.cancel : closeDialog}>{busy ? 'Cancel' : 'Close'}</Button>
        <Button id={LOAD_BUTTON} variant="primary" autoFocus aria-disabled={busy} onClick={choose}>
          Load a list…
        </Button>
      </DialogButtons>
    </Dialog>
  );
}

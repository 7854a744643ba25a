import { useEffect, useState, type ReactElement } from 'react';
import { Button } from '../../components/Button';
import { autosave } from '../batches/saving';
import { requireStorage } from '../batches/storageTrouble';
import { JobDialog } from '../batchwork/JobDialog';
import { attempt } from '../shell/notices';
import { useWorkerJob } from '../transfer/useWorkerJob';
import styles from './backup.module.css';
import { showRestored } from './showRestored';
import { startWorker } from './startWorker';
import { countsText, whenText } from './words';
import type { BackupJobs } from './worker';

export default function RestoreDialog({ file }: { readonly file: File }): ReactElement {
  const { run, ...job } = useWorkerJob<BackupJobs>(startWorker, 'Nothing was changed.');
  const [found, setFound] = useState<Awaited<ReturnType<BackupJobs['look']>>>();
  useEffect(() => void run((jobs) => jobs.look(file), 'Opening the file').then(setFound), [run, file]);

  async function restore(): Promise<void> {
    const restored = await run(async (jobs, tell) => {
      await autosave.flush();
      requireStorage();
      if (autosave.unsaved.size) throw new Error('A sheet here could not be saved yet.');
      return jobs.restore(file, tell);
    });
    if (restored) attempt('Show what was restored', () => showRestored(restored));
  }

  const button = found && (
    <Button variant="primary" autoFocus aria-disabled={Boolean(job.progress)} onClick={() => void restore()}>
      Restore
    </Button>
  );
  return (
    <JobDialog title="Restore a backup" job={job} buttons={button}>
      <dl className={styles.facts}>
        <dt>File</dt>
        <dd>{file.name}</dd>
        {found && (
          <>
            <dt>Made</dt>
            <dd>
              {whenText(found.made)}, in {found.madeHere ? 'this' : 'another'} browser
            </dd>
            <dt>Holds</dt>
            <dd>{countsText(found.counts) || 'No sheets'}</dd>
          </>
        )}
      </dl>
      {found && (
        <p>
          It is merged with your own work, and nothing here is deleted. Where both sides changed a sheet, both versions
          are kept. Your sheets keep their numbers. One from the backup whose number is taken gets a new one.
        </p>
      )}
    </JobDialog>
  );
}

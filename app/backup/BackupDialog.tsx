import { useEffect, type ReactElement } from 'react';
import { Button } from '../../components/Button';
import { counted } from '../../components/counted';
import { Dialog, DialogButtons } from '../../components/Dialog';
import { closeDialog } from '../shell/dialogs';
import { notify } from '../shell/notices';
import { download } from '../transfer/download';
import { JobStatus } from '../transfer/JobStatus';
import { useWorkerJob } from '../transfer/useWorkerJob';
import { AutomaticBackup } from './AutomaticBackup';
import styles from './backup.module.css';
import { atRisk, backupDone, useLedger } from './ledger';
import { backupName, makeBackup } from './makeBackup';
import { startWorker } from './startWorker';
import { watch } from './watch';
import { countsText, whenText } from './words';
import type { BackupJobs } from './worker';

export default function BackupDialog(): ReactElement {
  const job = useWorkerJob<BackupJobs>(startWorker, 'No backup was made.');
  const ledger = useLedger();
  const { last, keyed } = ledger;
  useEffect(() => watch(), []);

  async function backUp(): Promise<void> {
    const backup = await job.run(makeBackup);
    if (!backup) return;
    const [name, { damaged }] = [backupName('backup'), backup.counts];
    download(backup.file, name);
    backupDone();
    closeDialog();
    notify(`“${name}” holds ${countsText(backup.counts) || 'no sheets'}. Keep a copy off this computer.`);
    if (damaged)
      notify(`Storage is damaged: the backup holds ${counted(damaged, 'item')} that cannot be restored.`, {
        lasting: true,
      });
  }

  const leave = job.progress ? job.cancel : closeDialog;
  return (
    <Dialog title="Back up" onClose={leave}>
      <p>
        Your work is kept in this browser only. A backup puts all of it in one file: batches, the trash, scans, earlier
        versions, templates, heading lists, training and settings.
      </p>
      <p className={last && !keyed.length ? styles.state : styles.caution}>
        {last ? `Last backup: ${whenText(last)}.` : 'No backup has been made here yet.'}{' '}
        {keyed.length > 0 && atRisk(ledger)}
      </p>
      <AutomaticBackup />
      <JobStatus job={job} />
      <DialogButtons>
        <Button onClick={leave}>{job.progress ? 'Cancel' : 'Close'}</Button>
        <Button variant="primary" autoFocus aria-disabled={Boolean(job.progress)} onClick={() => void backUp()}>
          Download a backup
        </Button>
      </DialogButtons>
    </Dialog>
  );
}

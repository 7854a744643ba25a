import { expose } from 'comlink';
import { checkpointOf, cancel, unlessCancelled } from '../transfer/cancelling';
import type { Tell } from '../transfer/transfer';
import { openFile } from './file/openFile';
import { browserId } from './ownStore';
import { restoreBackup } from './restoreBackup';
import { writeBackup, type BackupRequest } from './writeBackup';

const jobs = {
  write: (request: BackupRequest, tell: Tell) => writeBackup(request, checkpointOf(tell)),
  async look(file: Blob) {
    const { label, counts } = await openFile(file);
    return { made: Date.parse(label.made), madeHere: label.browser === (await browserId()), counts };
  },
  restore: (file: Blob, tell: Tell) => restoreBackup(file, checkpointOf(tell), unlessCancelled(tell)),
  cancel,
};

export type BackupJobs = typeof jobs;

expose(jobs);

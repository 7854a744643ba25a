import type { Remote } from 'comlink';
import { autosave } from '../batches/saving';
import { today } from '../storage/rows';
import type { Tell } from '../transfer/transfer';
import { EXTENSION } from './file/isBackup';
import { backupBegun } from './ledger';
import { readSettings } from './settings';
import type { BackupJobs } from './worker';
import type { Backup } from './writeBackup';

/** Saves what has been typed, then has the worker make a backup. */
export async function makeBackup(jobs: Remote<BackupJobs>, tell: Tell): Promise<Backup> {
  backupBegun();
  await autosave.flush();
  return jobs.write({ settings: readSettings(), unsaved: [...autosave.unsaved.values()] }, tell);
}

export function backupName(kind: string): string {
  return `MARC Worksheet ${kind} ${today()}.${EXTENSION}`;
}

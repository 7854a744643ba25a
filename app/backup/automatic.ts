import { proxy, type Remote } from 'comlink';
import { Dexie } from 'dexie';
import { create } from 'zustand';
import { connect } from '../batchwork/connect';
import { messageOf } from '../shell/notices';
import { askLeave, hasLeave, pickFile, replaceFile } from './chosenFile';
import { backupDone } from './ledger';
import { backupName, makeBackup } from './makeBackup';
import { ownStore } from './ownStore';
import { startWorker } from './startWorker';
import type { BackupJobs } from './worker';

const WAIT_MS = 60_000;
/** A large store is written less often, so that backing up takes no more than this share of the time. */
const BUSY_SHARE = 0.05;

interface Automatic {
  /** The chosen file's name. Absent while automatic backup is off. */
  readonly name?: string;
  readonly writing?: boolean;
  /** The browser's permission to write the file has run out. */
  readonly lapsed?: boolean;
  readonly failure?: string;
}

export const useAutomatic = create<Automatic>(() => ({}));

let timer: ReturnType<typeof setTimeout> | undefined;
let waitMs = WAIT_MS;

/** Two people who chose one file on a shared drive would each wipe out the other's backup. */
async function refuseIfAnothers(handle: FileSystemFileHandle, jobs: Remote<BackupJobs>): Promise<void> {
  const found = await jobs.look(await handle.getFile()).catch(() => undefined);
  if (found && !found.madeHere) throw new Error('It holds a backup from another browser. Choose a file of your own.');
}

async function writeTo(handle: FileSystemFileHandle): Promise<void> {
  const [worker, began] = [connect<BackupJobs>(startWorker()), performance.now()];
  try {
    const quietly = proxy(() => undefined);
    const { file } = await worker.call((jobs) => makeBackup(jobs, quietly));
    await worker.call((jobs) => refuseIfAnothers(handle, jobs));
    await replaceFile(handle, file);
    backupDone();
  } finally {
    worker.end();
    waitMs = Math.max(WAIT_MS, (performance.now() - began) / BUSY_SHARE);
  }
}

/** Reads the choice afresh, since another tab may have changed it. Gives the file if it may be written. */
async function chosenFile(): Promise<FileSystemFileHandle | undefined> {
  const handle = await ownStore.automatic.get('file');
  const allowed = handle && (await hasLeave(handle));
  useAutomatic.setState({ name: handle?.name, lapsed: handle && !allowed });
  return allowed ? handle : undefined;
}

function writeSoon(): void {
  if (useAutomatic.getState().name) timer ??= setTimeout(writeNow, waitMs);
}

/** It never rejects: a failure is shown, and tried again. */
export function writeNow(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  // One tab at a time, so that an earlier backup never lands on a later.
  return navigator.locks.request('marc-worksheet-backup', async () => {
    try {
      const handle = await chosenFile();
      if (!handle) return;
      useAutomatic.setState({ writing: true });
      await writeTo(handle);
      useAutomatic.setState({ writing: false, failure: undefined });
    } catch (error) {
      useAutomatic.setState({ writing: false, failure: messageOf(error) });
      writeSoon();
    }
  });
}

export async function chooseFile(): Promise<void> {
  const handle = await pickFile(backupName('automatic'));
  if (!handle) return;
  await ownStore.automatic.put(handle, 'file');
  await writeNow();
}

/** The browser asks only in answer to a click or a key. */
export async function allowAgain(): Promise<void> {
  const handle = await ownStore.automatic.get('file');
  if (handle) await askLeave(handle);
  await writeNow();
}

export async function turnOff(): Promise<void> {
  await ownStore.automatic.delete('file');
  useAutomatic.setState({}, true);
}

export async function resumeAutomatic(): Promise<void> {
  Dexie.on('storagemutated', (parts) => {
    if (Object.keys(parts).some((part) => !part.startsWith(`idb://${ownStore.name}/`))) writeSoon();
  });
  // The last visit may have ended before its last minute was written.
  if (await chosenFile()) writeSoon();
}

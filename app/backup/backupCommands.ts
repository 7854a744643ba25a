import { useSaveState } from '../batches/saving';
import { hasBatch, useWorkspace } from '../batches/workspace';
import type { Command } from '../commands/command';
import { openDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import { readSetting } from '../storage/settings';
import { chooseFiles } from '../transfer/chooseFiles';

function chooseBackup(): void {
  chooseFiles(([file]) => attempt('Restore', () => openDialog(() => import('./RestoreDialog'), { file })));
}

export const backupCommands: readonly Command[] = [
  { id: 'backup', title: 'Back up…', group: 'File', run: () => openDialog(() => import('./BackupDialog'), {}) },
  { id: 'restore', title: 'Restore or merge a backup…', group: 'File', enabled: hasBatch, run: chooseBackup },
];

/** The reminder and automatic backups are loaded once there is something to back up. */
export function watchBackups(): void {
  // A typist is told that the app did not load by whatever they ask for next.
  const watch = (keyed?: string): void =>
    void import('./watch').then(({ watch }) => watch(keyed)).catch(() => undefined);
  if (readSetting('backup')) watch();
  useSaveState.subscribe(({ saving }, before) => {
    const { batch, sheet } = useWorkspace.getState();
    if (saving && !before.saving && !batch?.sample) watch(sheet?.id);
  });
}

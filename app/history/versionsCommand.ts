import { requireStorage } from '../batches/storageTrouble';
import { hasSheet } from '../batches/workspace';
import type { Command } from '../commands/command';
import { openDialog } from '../shell/dialogs';

export function showVersions(): Promise<void> {
  requireStorage();
  return openDialog(() => import('./VersionsDialog'), {});
}

export const versionsCommand: Command = {
  id: 'versions',
  title: 'Earlier versions of this sheet…',
  group: 'Sheet',
  enabled: hasSheet,
  run: showVersions,
};

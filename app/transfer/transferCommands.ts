import { hasBatch } from '../batches/workspace';
import type { Command } from '../commands/command';
import { openDialog } from '../shell/dialogs';
import { onScreen } from '../shell/onScreen';
import { canTakeFiles, takeFiles } from './takeFiles';

/** In training the batch is out of sight, and the sheet in sight is not its own. */
const canExport = (): boolean => hasBatch() && !onScreen('training');

function chooseFiles(): void {
  // No filter by extension: a file's kind is told from its content.
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () => void (input.files?.length && takeFiles([...input.files]));
  input.click();
}

export const transferCommands: readonly Command[] = [
  { id: 'import', title: 'Import…', group: 'File', keys: ['Mod+O'], enabled: canTakeFiles, run: chooseFiles },
  {
    id: 'export',
    title: 'Export…',
    group: 'File',
    keys: ['Mod+E'],
    enabled: canExport,
    run: () => openDialog(() => import('./ExportDialog'), { scope: 'batch' }),
  },
  {
    id: 'export-sheet',
    title: 'Export this sheet…',
    group: 'File',
    enabled: canExport,
    run: () => openDialog(() => import('./ExportDialog'), { scope: 'sheet' }),
  },
];

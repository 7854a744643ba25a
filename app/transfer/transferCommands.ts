import { hasBatch } from '../batches/workspace';
import type { Command } from '../commands/command';
import { openDialog } from '../shell/dialogs';
import { onScreen } from '../shell/onScreen';
import { chooseFiles } from './chooseFiles';
import { canTakeFiles, takeFiles } from './takeFiles';

/** In training the batch is out of sight, and the sheet in sight is not its own. */
const canExport = (): boolean => hasBatch() && !onScreen('training');

// No filter by extension: a file's kind is told from its content.
const chooseImport = (): void => chooseFiles(takeFiles, { multiple: true });

export const transferCommands: readonly Command[] = [
  { id: 'import', title: 'Import…', group: 'File', keys: ['Mod+O'], enabled: canTakeFiles, run: chooseImport },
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

import { hasBatch } from '../batches/workspace';
import type { Command } from '../commands/command';
import { openDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';

export function offerImport(files: readonly File[]): void {
  if (files.length) attempt('Import', () => openDialog(() => import('./ImportDialog'), { files }));
}

function chooseFiles(): void {
  // No filter by extension: a file's kind is told from its content.
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () => offerImport([...(input.files ?? [])]);
  input.click();
}

export const transferCommands: readonly Command[] = [
  { id: 'import', title: 'Import…', group: 'File', keys: ['Mod+O'], enabled: hasBatch, run: chooseFiles },
  {
    id: 'export',
    title: 'Export…',
    group: 'File',
    keys: ['Mod+E'],
    enabled: hasBatch,
    run: () => openDialog(() => import('./ExportDialog'), { scope: 'batch' }),
  },
  {
    id: 'export-sheet',
    title: 'Export this sheet…',
    group: 'File',
    enabled: hasBatch,
    run: () => openDialog(() => import('./ExportDialog'), { scope: 'sheet' }),
  },
];

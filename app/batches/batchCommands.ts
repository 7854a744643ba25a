import type { ComponentType } from 'react';
import type { Command } from '../commands/command';
import { holdKeysDuring } from '../commands/holdKeys';
import { openDialog } from '../shell/dialogs';
import { trashBatch } from './batchActions';
import { focusSearch } from './ListTools';
import { focusSheet } from './navigation';
import { saveNow } from './saving';
import { duplicateSheet, nextSheet, startSheet, stepSheets, toggleProofed, trashSheet } from './sheetActions';
import { requireStorage } from './storageTrouble';
import { hasBatch } from './workspace';

function turnTo(step: number): Promise<void> {
  return holdKeysDuring(() => stepSheets(step).then(focusSheet));
}

function onStoredSheets(load: () => Promise<{ default: ComponentType }>): Promise<void> {
  requireStorage();
  return openDialog(load, {});
}

function withBatch(commands: readonly Command[]): Command[] {
  return commands.map((command) => ({ ...command, enabled: hasBatch }));
}

/** They act on the open batch and sheet, so they belong to the screen that shows them. */
export const batchCommands = withBatch([
  { id: 'save', title: 'Save now', group: 'File', keys: ['Mod+S'], run: saveNow },
  {
    id: 'new-batch',
    title: 'New batch…',
    group: 'Batch',
    run: () => openDialog(() => import('./BatchNameDialog'), {}),
  },
  {
    id: 'switch-batch',
    title: 'Switch batch…',
    group: 'Batch',
    run: () => openDialog(() => import('./BatchesDialog'), {}),
  },
  {
    id: 'rename-batch',
    title: 'Rename batch…',
    group: 'Batch',
    run: () => openDialog(() => import('./BatchNameDialog'), { rename: true }),
  },
  { id: 'search', title: 'Search the batch', group: 'Batch', keys: ['Mod+F'], run: focusSearch },
  {
    id: 'replace',
    title: 'Find and replace…',
    group: 'Batch',
    // A Mac keeps Command+H for hiding the browser.
    keys: ['Mod+H', 'Mod+Shift+H'],
    run: () => onStoredSheets(() => import('../batchwork/ReplaceDialog')),
  },
  {
    id: 'batch-problems',
    title: 'Problems in the batch…',
    group: 'Batch',
    run: () => onStoredSheets(() => import('../batchwork/ProblemsDialog')),
  },
  {
    id: 'undo-batch-change',
    title: 'Take back the last replace or fix all…',
    group: 'Batch',
    run: () => onStoredSheets(() => import('../batchwork/UndoDialog')),
  },
  { id: 'trash-batch', title: 'Delete batch to the trash', group: 'Batch', run: trashBatch },
  {
    id: 'trash',
    title: 'Restore from the trash…',
    group: 'Batch',
    run: () => onStoredSheets(() => import('./TrashDialog')),
  },
  {
    id: 'empty-trash',
    title: 'Empty the trash…',
    group: 'Batch',
    run: () => onStoredSheets(() => import('../batchwork/EmptyTrashDialog')),
  },
  { id: 'next-sheet', title: 'Next sheet, or a new one', group: 'Sheet', keys: ['Mod+Enter'], run: nextSheet },
  { id: 'new-sheet', title: 'New sheet', group: 'Sheet', run: startSheet },
  { id: 'sheet-above', title: 'Sheet above', group: 'Sheet', keys: ['Alt+PageUp'], run: () => turnTo(-1) },
  { id: 'sheet-below', title: 'Sheet below', group: 'Sheet', keys: ['Alt+PageDown'], run: () => turnTo(1) },
  { id: 'duplicate-sheet', title: 'Duplicate sheet', group: 'Sheet', keys: ['Mod+Shift+D'], run: duplicateSheet },
  { id: 'proofed', title: 'Mark proofed, or not', group: 'Sheet', keys: ['Mod+Shift+Enter'], run: toggleProofed },
  { id: 'trash-sheet', title: 'Delete sheet to the trash', group: 'Sheet', run: trashSheet },
]);

import { hasBatch, hasSheet } from '../batches/workspace';
import type { Command } from '../commands/command';
import { openDialog } from '../shell/dialogs';

export const templateCommands: readonly Command[] = [
  {
    id: 'batch-template',
    title: 'Template for this batch…',
    group: 'Batch',
    enabled: hasBatch,
    run: () => openDialog(() => import('./TemplatesDialog'), { purpose: 'batch' }),
  },
  {
    id: 'constant-lines',
    title: 'Constant lines…',
    group: 'Batch',
    enabled: hasBatch,
    run: () => openDialog(() => import('./ConstantLinesDialog'), {}),
  },
  {
    id: 'sheet-from-template',
    title: 'New sheet from a template…',
    group: 'Sheet',
    enabled: hasBatch,
    run: () => openDialog(() => import('./TemplatesDialog'), { purpose: 'sheet' }),
  },
  {
    id: 'save-template',
    title: 'Save as a template…',
    group: 'Sheet',
    enabled: hasSheet,
    run: () => openDialog(() => import('./SaveTemplateDialog'), {}),
  },
  {
    id: 'switch-rules',
    title: 'Switch this sheet’s rules…',
    group: 'Sheet',
    enabled: hasSheet,
    run: () => openDialog(() => import('./SwitchRulesDialog'), {}),
  },
];

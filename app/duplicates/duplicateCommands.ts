import { hasBatch, hasSheet, soundSheet } from '../batches/workspace';
import type { Command } from '../commands/command';
import { holdKeysDuring } from '../commands/holdKeys';
import { openDialog } from '../shell/dialogs';

export function showDuplicates(sheetId?: string): Promise<void> {
  return openDialog(() => import('./DuplicatesDialog'), { sheetId });
}

export const duplicateCommands: readonly Command[] = [
  { id: 'duplicates', title: 'Find duplicates…', group: 'Batch', enabled: hasBatch, run: () => showDuplicates() },
  {
    id: 'compare-duplicates',
    title: 'Compare with its duplicates…',
    group: 'Sheet',
    enabled: hasSheet,
    run: () => showDuplicates(soundSheet()?.id),
  },
  {
    id: 'fill-search-code',
    title: 'Fill this sheet’s search code',
    group: 'Tools',
    enabled: hasSheet,
    run: () => holdKeysDuring(async () => (await import('./fillOpenSheet')).fillOpenSheet()),
  },
  {
    id: 'fill-search-codes',
    title: 'Fill the batch’s search codes…',
    group: 'Tools',
    enabled: hasBatch,
    run: () => openDialog(() => import('./FillCodesDialog'), {}),
  },
];

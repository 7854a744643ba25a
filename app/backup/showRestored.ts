import { relist } from '../batches/listing';
import { focusSheet, inTurn, showBatch } from '../batches/navigation';
import { openBatch, useWorkspace } from '../batches/workspace';
import { forgetIndex } from '../batchwork/findSheets';
import { resumeHeadingLists } from '../headings/headingsCommand';
import { closeDialog, openDialog } from '../shell/dialogs';
import { restoreTheme } from '../shell/theme';
import { readBatches } from '../storage/batches';
import type { Restored } from './restoreBackup';
import { fillSettings } from './settings';
import { summaryOf } from './words';

/** Someone who was on the sample is taken to where the backup left off. */
async function batchToShow({ settings }: Restored): Promise<string> {
  const open = openBatch();
  if (!open.sample) return open.id;
  const own = (await readBatches()).batches.filter(({ sample, trashed }) => !sample && !trashed);
  const last = settings.find(({ name }) => name === 'batch')?.value;
  return (own.find(({ id }) => id === last) ?? own.at(-1) ?? open).id;
}

/** Brings the page up to date with what was restored, and reports it. */
export async function showRestored(restored: Restored): Promise<void> {
  closeDialog();
  fillSettings(restored.settings);
  restoreTheme();
  resumeHeadingLists();
  forgetIndex();
  const { sheet } = useWorkspace.getState();
  await inTurn(async () => {
    const batchId = await batchToShow(restored);
    await showBatch(batchId, batchId === openBatch().id ? sheet?.id : undefined);
    focusSheet();
  });
  await relist();
  const report = { title: 'Restore report', summary: summaryOf(restored), rows: restored.rows };
  await openDialog(() => import('../transfer/ReportDialog'), report);
}

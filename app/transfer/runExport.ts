import * as z from 'zod/mini';
import { counted } from '../../components/counted';
import { autosave, unsavedSheets } from '../batches/saving';
import { openBatch, soundSheet, useWorkspace } from '../batches/workspace';
import { closeDialog, openDialog } from '../shell/dialogs';
import { notify } from '../shell/notices';
import type { Summary } from '../storage/rows';
import { sheetIds, sheetsWithErrors, summaryOf } from '../storage/sheets';
import { download, safeFileName } from './download';
import type { Job } from './useJob';

export const exportSchema = z.object({
  scope: z.enum(['batch', 'sheet']),
  as: z.enum(['mrc', 'txt']),
  leaveOutErrors: z.boolean(),
});

export type ExportChoices = z.infer<typeof exportSchema>;

/** The sheets with errors among those to be exported, counting keying that storage does not have yet. */
export async function faultySheets(scope: ExportChoices['scope']): Promise<Summary[]> {
  const { id: batchId } = openBatch();
  const openId = useWorkspace.getState().sheet?.id;
  const fresh = unsavedSheets()
    .filter((sheet) => sheet.batchId === batchId)
    .map((sheet) => summaryOf(sheet));
  const stored = (await sheetsWithErrors(batchId)).filter((row) => !fresh.some(({ id }) => id === row.id));
  return [...stored, ...fresh].filter(({ id, errors }) => errors && (scope === 'batch' || id === openId));
}

/** Writes the file and downloads it. A sheet that could not be written is named in a report. */
export async function runExport({ scope, as, leaveOutErrors }: ExportChoices, job: Job): Promise<void> {
  const batch = openBatch();
  const result = await job.run(async (jobs, tell) => {
    await autosave.flush();
    const all = scope === 'batch' ? await sheetIds(batch.id) : [useWorkspace.getState().sheet?.id ?? ''];
    const faulty = new Set(leaveOutErrors ? (await faultySheets(scope)).map(({ id }) => id) : []);
    const ids = all.filter((id) => !faulty.has(id));
    return {
      ...(await jobs.exportSheets({ ids, as, unsaved: unsavedSheets() }, tell)),
      skipped: all.length - ids.length,
    };
  });
  if (!result) return;

  const { file, count, blank, skipped, report } = result;
  const name = safeFileName(scope === 'batch' ? batch.name : `${batch.name} sheet ${soundSheet()?.number}`, as);
  if (count) download(file, name);
  const summary = [
    count ? `Exported ${counted(count, 'sheet')} to ${name}.` : 'Nothing was exported.',
    skipped && `Left out ${counted(skipped, 'sheet')} with errors.`,
    blank && `Skipped ${counted(blank, 'blank sheet')}.`,
    report.length && `${counted(report.length, 'sheet')} could not be written.`,
  ]
    .filter(Boolean)
    .join(' ');
  if (report.length)
    return openDialog(() => import('./ReportDialog'), { title: 'Export report', summary, rows: report });
  closeDialog();
  notify(summary);
}

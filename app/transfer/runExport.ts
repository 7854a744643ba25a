import { counted } from '../../components/counted';
import { FILE_KINDS } from '../../src/io/fileKinds';
import { autosave, unsavedSheets } from '../batches/saving';
import { allIds, orNone } from '../batches/unstored';
import { openBatch, soundSheet, useWorkspace } from '../batches/workspace';
import { closeDialog, openDialog } from '../shell/dialogs';
import { notify } from '../shell/notices';
import type { Summary } from '../storage/rows';
import { sheetsWithErrors, summaryOf } from '../storage/sheets';
import { download, safeFileName } from './download';
import { fileOptions, remember, requestOf, type ExportChoices } from './exportChoices';
import type { ExportResult } from './transfer';
import type { Job } from './useJob';

/** A file that has been written but not yet downloaded. */
export interface Prepared extends ExportResult {
  readonly choices: ExportChoices;
  /** How many sheets were left out for their errors. */
  readonly skipped: number;
}

/** The sheets with errors among those to be exported, counting keying that storage does not have yet. */
export async function faultySheets(scope: ExportChoices['scope']): Promise<Summary[]> {
  const { id: batchId } = openBatch();
  const openId = useWorkspace.getState().sheet?.id;
  const fresh = unsavedSheets()
    .filter((sheet) => sheet.batchId === batchId)
    .map((sheet) => summaryOf(sheet));
  const stored = (await orNone(sheetsWithErrors(batchId))).filter((row) => !fresh.some(({ id }) => id === row.id));
  return [...stored, ...fresh].filter(({ id, errors }) => errors && (scope === 'batch' || id === openId));
}

export function prepareExport(choices: ExportChoices, job: Job): Promise<Prepared | undefined> {
  const { scope, leaveOutErrors } = choices;
  const batch = openBatch();
  return job.run(async (jobs, tell) => {
    await autosave.flush();
    const all = scope === 'batch' ? await allIds(batch.id) : [useWorkspace.getState().sheet?.id ?? ''];
    const faulty = new Set(leaveOutErrors ? (await faultySheets(scope)).map(({ id }) => id) : []);
    const ids = all.filter((id) => !faulty.has(id));
    const result = await jobs.exportSheets({ ids, ...requestOf(choices), unsaved: unsavedSheets() }, tell);
    return { ...result, choices, skipped: all.length - ids.length };
  });
}

/** Downloads the file. A sheet that could not be written is named in a report. */
export async function deliver({ choices, file, count, blank, skipped, report }: Prepared): Promise<void> {
  remember(choices);
  const stem = openBatch().name + (choices.scope === 'batch' ? '' : ` sheet ${soundSheet()?.number}`);
  // The name tells a historical file from one that a library system can load.
  const extension = choices.tape === 'none' ? FILE_KINDS[fileOptions(choices.kind).as].extension : 'tape';
  const name = safeFileName(choices.edition === 'none' ? stem : `${stem} ${choices.edition}`, extension);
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

import { counted } from '../../components/counted';
import { messageOf } from '../shell/notices';
import type { Checkpoint, Tell } from '../transfer/transfer';
import { checkFile } from './file/checkFile';
import type { Counts, Row } from './file/format';
import { openFile } from './file/openFile';
import { mergeHeadings } from './merge/mergeHeadings';
import { mergeSheets } from './merge/mergeSheets';
import { mergeTemplates } from './merge/mergeTemplates';
import { mergeTraining } from './merge/mergeTraining';
import { countAdded, newReport, type Report } from './merge/report';

export interface Restored extends Report {
  /** For the page to store, since a worker cannot. */
  readonly settings: readonly Row<'settings'>[];
}

function leaveOut({ rows }: Report, place: string, message: string): void {
  rows.push({ place, title: '', leftOut: true, messages: [message] });
}

/** No transaction spans two databases. Once the sheets are in, a failure is reported and the rest goes on. */
async function alsoMerge(what: string, report: Report, merge: (part: Report) => Promise<void>): Promise<void> {
  const part = newReport();
  try {
    await merge(part);
  } catch (error) {
    return leaveOut(report, what, `${messageOf(error)} Restoring the file again adds what is missing.`);
  }
  for (const [kind, count] of Object.entries(part.added)) countAdded(report, kind as keyof Counts, count);
  for (const row of part.rows) report.rows.push(row);
}

/** Checks the whole file, then merges it with what is here. `tell` stands in for `checkpoint` inside a transaction. */
export async function restoreBackup(blob: Blob, checkpoint: Checkpoint, tell: Tell): Promise<Restored> {
  const file = await openFile(blob);
  const places = await checkFile(file, checkpoint);
  const settings = await file.rows('settings');
  const report = newReport();
  await mergeSheets(file, places, report, tell);
  await alsoMerge('Templates', report, (part) => mergeTemplates(file, part));
  await alsoMerge('Training', report, (part) => mergeTraining(file, part));
  await alsoMerge('Heading lists', report, (part) => mergeHeadings(file, part, tell));
  if (file.counts.damaged) {
    const where =
      'Already damaged when the backup was made. To see what is left, unzip the file and look in “damaged”.';
    leaveOut(report, counted(file.counts.damaged, 'item'), where);
  }
  return { ...report, settings };
}

import { crosswalk, sheetLosses } from '../../src/crosswalk/crosswalk';
import { FILE_KINDS } from '../../src/io/fileKinds';
import { createWriter, RecordRefused } from '../../src/io/writeFile';
import { database } from '../storage/database';
import { checkSheet, readSummaries } from '../storage/sheets';
import { compileStored } from '../storage/summarize';
import { isUnkeyed } from '../templates/prefilled';
import { createLossTally } from './lossTally';
import { sheetText } from './sheetText';
import type { Checkpoint, ExportRequest, ExportResult, ReportRow } from './transfer';

const CHUNK = 200;

async function leftOut(id: string, message: string): Promise<ReportRow> {
  const [summary] = await readSummaries([id]);
  return { place: `Sheet ${summary?.number}`, title: summary?.title ?? '', leftOut: true, messages: [message] };
}

export async function exportSheets(
  { ids, to, file, unsaved }: ExportRequest,
  checkpoint: Checkpoint,
): Promise<ExportResult> {
  const writer = file.as === 'txt' ? undefined : await createWriter(file);
  const tally = createLossTally();
  const blobOf = (parts: (Uint8Array | string)[]): Blob => new Blob(parts as BlobPart[]);
  const chunks = [blobOf(writer ? [writer.start()] : [])];
  const report: ReportRow[] = [];
  let count = 0;
  let blank = 0;

  for (let done = 0; done < ids.length; done += CHUNK) {
    await checkpoint({ doing: 'Writing sheets', done, total: ids.length });
    const some = ids.slice(done, done + CHUNK);
    const rows = await database.sheets.bulkGet(some);
    const parts: (Uint8Array | string)[] = [];
    for (const [index, id] of some.entries()) {
      const sheet = unsaved.find((draft) => draft.id === id) ?? checkSheet(id, rows[index]);
      if ('damage' in sheet) report.push(await leftOut(id, `It is damaged in storage (at ${sheet.damage}).`));
      else if (isUnkeyed(sheet.worksheet)) blank++;
      else {
        try {
          if (writer) {
            const { rules } = sheet.worksheet;
            const compiled = compileStored(sheet);
            const { record, losses } = crosswalk(compiled.record, rules, to ?? rules);
            parts.push(writer.write(record, sheet.number));
            if (file.as !== 'csv') tally.add(sheet.number, [...sheetLosses(sheet.worksheet, compiled), ...losses]);
          } else parts.push((count ? '\n' : '') + sheetText(sheet));
          count++;
        } catch (error) {
          if (!(error instanceof RecordRefused)) throw error;
          report.push(await leftOut(id, error.message));
        }
      }
    }
    chunks.push(blobOf(parts));
  }
  if (writer) chunks.push(blobOf([writer.end()]));
  return {
    file: new Blob(chunks, { type: FILE_KINDS[file.as].mediaType }),
    count,
    blank,
    losses: tally.groups(),
    report,
  };
}

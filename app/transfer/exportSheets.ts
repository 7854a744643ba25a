import { createWriter, RecordRefused } from '../../src/io/writeFile';
import { isBlank } from '../../src/worksheet/worksheet';
import { database } from '../storage/database';
import { checkSheet, readSummaries } from '../storage/sheets';
import { compileStored } from '../storage/summarize';
import { sheetText } from './sheetText';
import type { Checkpoint, ExportRequest, ExportResult, ReportRow } from './transfer';

const CHUNK = 200;

async function leftOut(id: string, message: string): Promise<ReportRow> {
  const [summary] = await readSummaries([id]);
  return { place: `Sheet ${summary?.number}`, title: summary?.title ?? '', leftOut: true, messages: [message] };
}

export async function exportSheets({ ids, as, unsaved }: ExportRequest, checkpoint: Checkpoint): Promise<ExportResult> {
  const writer = as === 'mrc' ? await createWriter({ as }) : undefined;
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
      else if (isBlank(sheet.worksheet)) blank++;
      else {
        try {
          parts.push(writer ? writer.write(compileStored(sheet).record) : (count ? '\n' : '') + sheetText(sheet));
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
    file: new Blob(chunks, { type: writer ? 'application/marc' : 'text/plain;charset=utf-8' }),
    count,
    blank,
    report,
  };
}

import { createExporter } from '../../src/io/exporter';
import { FILE_KINDS } from '../../src/io/fileKinds';
import { database } from '../storage/database';
import type { StoredSheet } from '../storage/rows';
import { checkSheet, readSummaries, summaryOf } from '../storage/sheets';
import { isUnkeyed } from '../templates/prefilled';
import { createLossTally } from './lossTally';
import { datedWorksheet } from './sheetText';
import type { Checkpoint, ExportRequest, ExportResult, ReportRow } from './transfer';

const CHUNK = 200;

async function leftOut(id: string, message: string, draft?: StoredSheet): Promise<ReportRow> {
  const [summary] = draft ? [summaryOf(draft)] : await readSummaries([id]);
  return { place: `Sheet ${summary?.number}`, title: summary?.title ?? '', leftOut: true, messages: [message] };
}

export async function exportSheets(
  { ids, to, file, unsaved }: ExportRequest,
  checkpoint: Checkpoint,
): Promise<ExportResult> {
  const asTyped = file.as === 'txt';
  const exporter = await createExporter({ ...file, to: asTyped ? undefined : to });
  const drafts = new Map(unsaved.map((sheet) => [sheet.id, sheet]));
  const tally = createLossTally();
  // The browser keeps blobs, on disk if need be, so a long file never sits in the worker's memory.
  const chunks = [new Blob([exporter.start()])];
  const report: ReportRow[] = [];
  let count = 0;
  let blank = 0;

  for (let done = 0; done < ids.length; done += CHUNK) {
    await checkpoint({ doing: 'Writing sheets', done, total: ids.length });
    const some = ids.slice(done, done + CHUNK);
    // Storage may be shut, and then every sheet is a draft.
    const rows = some.every((id) => drafts.has(id)) ? [] : await database.sheets.bulkGet(some);
    const parts: BlobPart[] = [];
    for (const [index, id] of some.entries()) {
      const sheet = drafts.get(id) ?? checkSheet(id, rows[index]);
      if ('damage' in sheet) report.push(await leftOut(id, `It is damaged in storage (at ${sheet.damage}).`));
      else if (isUnkeyed(sheet.worksheet)) blank++;
      else {
        const { number: localNumber, entered } = sheet;
        const worksheet = asTyped ? datedWorksheet(sheet) : sheet.worksheet;
        const { bytes, refusal = '', losses } = exporter.write(worksheet, { localNumber, entered });
        tally.add(localNumber, losses);
        if (bytes) parts.push(bytes);
        else report.push(await leftOut(id, refusal, drafts.get(id)));
      }
    }
    count += parts.length;
    chunks.push(new Blob(parts));
  }
  const whole = new Blob([...chunks, exporter.end()], { type: FILE_KINDS[file.as].mediaType });
  return { file: whole, count, blank, losses: tally.groups(), report };
}

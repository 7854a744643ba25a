import { readFile, UnreadableFile } from '../../src/io/readFile';
import { toWorksheet } from '../../src/worksheet/toWorksheet';
import type { Worksheet } from '../../src/worksheet/worksheet';
import { newBatch, takeNumbers } from '../storage/batches';
import { atomically, database } from '../storage/database';
import { newSheet, summaryOf } from '../storage/sheets';
import { gistOf, type Gist } from '../storage/summarize';
import { counted } from '../../components/counted';
import type { Checkpoint, ImportRequest, ImportResult, Progress, ReportRow } from './transfer';

const CHUNK = 200;
const SLICE_BYTES = 1 << 20;

interface Arrival {
  /** As JSON, which takes a fraction of the memory while a long file waits to be stored. */
  readonly worksheet: string;
  readonly gist: Gist;
}

async function* chunksOf(file: File): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < file.size; at += SLICE_BYTES)
    yield new Uint8Array(await file.slice(at, at + SLICE_BYTES).arrayBuffer());
}

async function readAll(
  files: readonly File[],
  checkpoint: Checkpoint,
): Promise<{ arrivals: Arrival[]; report: ReportRow[] }> {
  const arrivals: Arrival[] = [];
  const report: ReportRow[] = [];
  for (const file of files) {
    try {
      for await (const { number, line, record, sheet, notices } of readFile(chunksOf(file))) {
        if (report.length % CHUNK === 0) await checkpoint({ doing: `Reading ${file.name}`, done: report.length });
        const worksheet = sheet ?? (record && toWorksheet(record));
        const gist = worksheet && gistOf(newSheet('', 1, worksheet));
        if (gist) arrivals.push({ worksheet: JSON.stringify(worksheet), gist });
        const messages = notices.map((notice) => notice.message);
        if (gist?.errors) messages.push(`It has ${counted(gist.errors, 'error')} to put right.`);
        const place = `${file.name}, record ${number}${line ? ` (line ${line})` : ''}`;
        report.push({ place, title: gist?.title || gist?.heading || '', leftOut: !gist, messages });
      }
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      report.push({ place: file.name, title: '', leftOut: true, messages: [error.message] });
    }
  }
  return { arrivals, report };
}

/**
 * Reads every file, then stores the sheets in one transaction, so that an import is whole or absent.
 * Inside it `tell` stands in for `checkpoint`, because waiting on anything but storage would end the transaction.
 */
export async function importFiles(
  { files, into }: ImportRequest,
  checkpoint: Checkpoint,
  tell: (progress: Progress) => void,
): Promise<ImportResult> {
  const { arrivals, report } = await readAll(files, checkpoint);
  const count = arrivals.length;
  if (count === 0) return { count, report };

  return atomically(async () => {
    const batchId = 'batchId' in into ? into.batchId : await database.batches.add(newBatch(into.name, into.rules));
    const first = await takeNumbers(batchId, count);
    let firstId: string | undefined;
    for (let done = 0; done < count; done += CHUNK) {
      const rows = arrivals.slice(done, done + CHUNK).map(({ worksheet, gist }, index) => {
        const sheet = newSheet(batchId, first + done + index, JSON.parse(worksheet) as Worksheet);
        return { sheet, summary: summaryOf(sheet, gist) };
      });
      firstId ??= rows[0]?.sheet.id;
      await database.sheets.bulkAdd(rows.map((row) => row.sheet));
      await database.summaries.bulkAdd(rows.map((row) => row.summary));
      tell({ doing: 'Saving sheets', done: done + rows.length, total: count });
    }
    return { count, first: firstId ? { id: firstId, batchId } : undefined, report };
  });
}

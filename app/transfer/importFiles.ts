import { lostInReading } from '../../src/io/editions/source';
import { readFile, UnreadableFile, type ReadItem } from '../../src/io/readFile';
import type { Rules } from '../../src/record/format';
import { toWorksheet } from '../../src/worksheet/toWorksheet';
import type { Worksheet } from '../../src/worksheet/worksheet';
import { newBatch, takeNumbers } from '../storage/batches';
import { atomically, database } from '../storage/database';
import { newSheet, summaryOf } from '../storage/sheets';
import { gistOf, type Gist } from '../storage/summarize';
import { counted } from '../../components/counted';
import { chunksOf } from './chunksOf';
import type { Checkpoint, ImportRequest, ImportResult, Progress, ReportRow } from './transfer';

const CHUNK = 200;
const SLICE_BYTES = 1 << 20;

interface Arrival {
  /** As the bytes of its JSON, which take little memory, and none of the heap, while a long file waits to be stored. */
  readonly worksheet: Uint8Array;
  readonly rules: Rules;
  readonly gist: Gist;
}

/** Each thing once, with how often it happened. */
function messagesOf(notices: ReadItem['notices']): string[] {
  const times = new Map<string, number>();
  for (const { message } of notices) times.set(message, (times.get(message) ?? 0) + 1);
  return [...times].map(([message, count]) => (count > 1 ? `${message} (${count} times)` : message));
}

async function readAll(
  files: readonly File[],
  checkpoint: Checkpoint,
): Promise<{ arrivals: Arrival[]; report: ReportRow[]; repaired: number }> {
  const arrivals: Arrival[] = [];
  const report: ReportRow[] = [];
  const encoder = new TextEncoder();
  let done = 0;
  let repaired = 0;
  for (const file of files) {
    try {
      for await (const { number, line, record, sheet, source, notices } of readFile(chunksOf(file, SLICE_BYTES))) {
        if (done % CHUNK === 0) await checkpoint({ doing: `Reading ${file.name}`, done });
        done++;
        const worksheet = sheet ?? (record && toWorksheet(record, source && 'marc2'));
        const gist = worksheet && gistOf(newSheet('', 1, worksheet));
        if (gist) arrivals.push({ worksheet: encoder.encode(JSON.stringify(worksheet)), rules: worksheet.rules, gist });
        if (gist && notices.some(({ severity }) => severity !== 'note')) repaired++;
        const messages = messagesOf(notices);
        for (const { what, detail } of lostInReading(source))
          messages.push(`Not carried over: ${what}${detail ? ` (“${detail}”)` : ''}.`);
        if (gist?.errors) messages.push(`It has ${counted(gist.errors, 'error')} to put right.`);
        const place = `${file.name}, record ${number}${line ? ` (line ${line})` : ''}`;
        if (messages.length)
          report.push({ place, title: gist?.title || gist?.heading || '', leftOut: !gist, messages });
      }
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      report.push({ place: file.name, title: '', leftOut: true, messages: [error.message] });
    }
  }
  return { arrivals, report, repaired };
}

/** A new batch takes the rules of most of its records. */
function commonRules(arrivals: readonly Arrival[]): Rules {
  return arrivals.filter(({ rules }) => rules === 'marc21').length * 2 > arrivals.length ? 'marc21' : 'marc2';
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
  const { arrivals, report, repaired } = await readAll(files, checkpoint);
  const count = arrivals.length;
  if (count === 0) return { count, repaired, report };
  const decoder = new TextDecoder();

  return atomically(async () => {
    const batchId =
      'batchId' in into ? into.batchId : await database.batches.add(newBatch(into.name, commonRules(arrivals)));
    const first = await takeNumbers(batchId, count);
    let firstId: string | undefined;
    for (let done = 0; done < count; done += CHUNK) {
      const rows = arrivals.slice(done, done + CHUNK).map(({ worksheet, gist }, index) => {
        const sheet = newSheet(batchId, first + done + index, JSON.parse(decoder.decode(worksheet)) as Worksheet);
        return { sheet, summary: summaryOf(sheet, gist) };
      });
      firstId ??= rows[0]?.sheet.id;
      await database.sheets.bulkAdd(rows.map((row) => row.sheet));
      await database.summaries.bulkAdd(rows.map((row) => row.summary));
      tell({ doing: 'Saving sheets', done: done + rows.length, total: count });
    }
    return { count, repaired, first: firstId ? { id: firstId, batchId } : undefined, report };
  });
}

import type { Worksheet } from '../../src/worksheet/worksheet';
import { markUnsure } from '../recognize/markUnsure';
import { tagCards } from '../recognize/tagCards';
import { messageOf } from '../shell/notices';
import type { Batch } from '../storage/rows';
import { freshWorksheet } from '../templates/prefilled';
import type { ReportRow, Tell } from '../transfer/transfer';
import type { Ocr } from './ocr/ocr';
import { checkedImage, nameOf } from './scanFiles';
import { storeScan } from './storeScan';

interface ScansJob {
  readonly batch: Batch;
  readonly withOcr: boolean;
  readonly tell: Tell;
  readonly signal: AbortSignal;
}

export interface ScansResult {
  readonly ids: readonly string[];
  readonly report: readonly ReportRow[];
  /** The first file that was not reached, after a cancel or a failure of storage. */
  readonly stoppedAt?: string;
}

async function readCard(ocr: Ocr, image: Blob, batch: Batch): Promise<{ worksheet: Worksheet; turned: number }> {
  const { text, unsure, turned } = await ocr.read(image);
  const [sheet] = text.trim() ? await tagCards([text], batch) : [];
  if (!sheet) throw new Error('No text was found on it.');
  return { worksheet: { ...sheet, lines: markUnsure(sheet.lines, unsure) }, turned: turned * 90 };
}

/** Makes a sheet of each image. Each is stored as it is done, so a cancel keeps those before it. */
export async function addScans(
  files: readonly File[],
  { batch, withOcr, tell, signal }: ScansJob,
): Promise<ScansResult> {
  const ids: string[] = [];
  const report: ReportRow[] = [];
  const cancelled = new Promise<undefined>((resolve) => signal.addEventListener('abort', () => resolve(undefined)));
  const starting = withOcr ? import('./ocr/ocr').then((module) => module.startOcr()) : undefined;
  const ocr = await Promise.race([starting, cancelled]);
  try {
    for (const [done, file] of files.entries()) {
      const name = nameOf(file);
      const reporting =
        (leftOut: boolean, ...more: string[]) =>
        (error: unknown): undefined =>
          void report.push({ place: name, title: '', leftOut, messages: [messageOf(error), ...more] });
      tell({ doing: ocr ? 'Reading scans' : 'Storing scans', done, total: files.length });
      const image = await checkedImage(file).catch(reporting(true));
      const reading = image && ocr && Promise.race([readCard(ocr, image, batch), cancelled]);
      const read = await reading?.catch(reporting(false, 'Its sheet is blank, to be keyed from the scan.'));
      if (signal.aborted) return { ids, report, stoppedAt: name };
      if (!image) continue;
      const card = { name, image, ...(read ?? { worksheet: freshWorksheet(batch), turned: 0 }) };
      const id = await storeScan(batch.id, card).catch(reporting(true));
      if (!id) return { ids, report, stoppedAt: name };
      ids.push(id);
    }
    return { ids, report };
  } finally {
    starting?.then((started) => started.stop()).catch(() => undefined);
  }
}

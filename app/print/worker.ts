import { expose } from 'comlink';
import type { PrintOptions } from '../../src/print/documents';
import type { Page } from '../../src/print/page';
import type { StoredSheet } from '../storage/rows';
import { createComposition, type Composition } from './composition';
import { fetchFonts } from './fonts';
import { setLastProofs } from './proofMarks';
import { selectSheets, type SheetsWanted, type Tally } from './selection';
import { survey, type Survey } from './survey';

const BREATH_MS = 40;

/** The run holds still while the screen is open, so that printing it twice gives the same pages. */
let sheets: readonly StoredSheet[] = [];
let composition: Composition = { pageAt: () => undefined, skipped: new Map() };
let pdfsCancelled = 0;

/** The run's pages, with pauses that let messages in. It throws once they are no longer wanted. */
async function* unhurried(wanted: () => boolean, tell?: (done: number) => void): AsyncGenerator<Page> {
  const { pageAt } = composition;
  let breathed = 0;
  for (let done = 0; ; done++) {
    if (Date.now() - breathed > BREATH_MS) {
      tell?.(done);
      await new Promise((resolve) => setTimeout(resolve));
      breathed = Date.now();
    }
    if (!wanted()) throw new Error('Cancelled.');
    const page = pageAt(done);
    if (!page) return;
    yield page;
  }
}

const press = {
  async select(wanted: SheetsWanted): Promise<Tally> {
    const selected = await selectSheets(wanted);
    sheets = selected.sheets;
    return selected.tally;
  },
  tally: async (wanted: SheetsWanted): Promise<Tally> => (await selectSheets(wanted)).tally,
  compose(options: PrintOptions, batchName: string): void {
    composition = createComposition(sheets, options, batchName);
  },
  pages: (from: number, count: number): Page[] =>
    Array.from({ length: count }, (_, step) => composition.pageAt(from + step) ?? []).flat(),
  async survey(): Promise<Survey> {
    const run = composition;
    const { total, cautions } = await survey(
      unhurried(() => composition === run),
      sheets,
    );
    return { total, cautions: [...run.skipped.values(), ...cautions] };
  },
  async pdf(title: string, tell: (done: number) => void): Promise<Blob> {
    const before = pdfsCancelled;
    const [{ writePdf }, fonts] = await Promise.all([import('../../src/print/pdf/writePdf'), fetchFonts()]);
    const parts: BlobPart[] = [];
    const run = unhurried(() => pdfsCancelled === before, tell);
    for await (const bytes of writePdf(run, { fonts, title })) parts.push(new Uint8Array(bytes));
    return new Blob(parts, { type: 'application/pdf' });
  },
  cancel(): void {
    pdfsCancelled++;
  },
  /** Makes the run each sheet's last proof; with `false`, puts back the proof before. */
  record: (printed: boolean): Promise<void> =>
    setLastProofs(new Map(sheets.map((sheet) => [sheet.id, printed ? sheet.worksheet : sheet.proofedAs]))),
};

export type Press = typeof press;

expose(press);

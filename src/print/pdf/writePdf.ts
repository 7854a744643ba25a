import PDFDocument from 'pdfkit';
import type { Face, Page } from '../page';
import { drawPage } from './drawPage';
import { noteMissing, type Missing } from './missing';
import { shapedFont } from './shapedFont';

export interface PdfOptions {
  readonly fonts: Record<Face, Uint8Array>;
  readonly title: string;
  /** Gains the characters that the font lacks, as the pages go by. */
  readonly missing?: Missing;
}

function openPdf({ fonts, title }: PdfOptions): PDFKit.PDFDocument {
  // pdfkit takes an opened font wherever it takes a path, though its types do not say so.
  const opened = (face: Face): string => shapedFont(fonts[face]) as unknown as string;
  const regular = opened('regular');
  const pdf = new PDFDocument({
    // Without a font it would look for Helvetica's metrics on disk.
    font: regular,
    autoFirstPage: false,
    pdfVersion: '1.5',
    displayTitle: true,
    info: { Title: title, Creator: 'MARC Worksheet' },
  });
  // Cards and labels must come out at their true size.
  const { _root } = pdf as unknown as { _root: { data: { ViewerPreferences: { data: Record<string, string> } } } };
  _root.data.ViewerPreferences.data.PrintScaling = 'None';
  return pdf
    .registerFont('regular', regular)
    .registerFont('italic', opened('italic'))
    .registerFont('bold', opened('bold'));
}

/** The bytes of a PDF, given out as its pages are drawn. Stop reading to cancel. */
export async function* writePdf(
  pages: Iterable<Page> | AsyncIterable<Page>,
  options: PdfOptions,
): AsyncGenerator<Uint8Array> {
  const pdf = openPdf(options);
  const chunks: Uint8Array[] = [];
  const ended = new Promise((resolve, reject) => pdf.on('end', resolve).on('error', reject));
  pdf.on('data', (chunk: Uint8Array) => chunks.push(chunk));

  let number = 0;
  let rested = Date.now();
  for await (const page of pages) {
    number++;
    if (options.missing) noteMissing(options.missing, page, number);
    drawPage(pdf, page);
    // A pause lets the stream flow and a request to stop be heard.
    if (Date.now() - rested > 100) {
      await new Promise((resolve) => setTimeout(resolve));
      rested = Date.now();
    }
    yield* chunks.splice(0);
  }
  if (number === 0) throw new Error('There is nothing to print.');
  pdf.end();
  await ended;
  yield* chunks;
}

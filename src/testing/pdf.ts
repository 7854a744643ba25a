import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '../print/page';
import { writePdf } from '../print/pdf/writePdf';
import { loadFonts } from '../print/type/fontFiles';

// Reading back takes poppler: call `needTool(test, 'pdftotext')` first.

const { resolve } = createRequire(import.meta.url);

function poppler(tool: string, ...args: string[]): string {
  return execFileSync(tool, args, { encoding: 'utf8', maxBuffer: Infinity });
}

/** Writes the pages as a PDF, by default in a new temporary folder, and gives its path. */
export async function pdfOf(
  pages: Iterable<Page>,
  path = join(mkdtempSync(join(tmpdir(), 'marc-pdf-')), 'test.pdf'),
): Promise<string> {
  await writeFile(path, writePdf(pages, { fonts: loadFonts((file) => readFileSync(resolve(file))), title: 'Test' }));
  return path;
}

/** The text of each page, laid out as on the page. */
export function pdfText(path: string): string[] {
  return poppler('pdftotext', '-layout', path, '-').split('\f').slice(0, -1);
}

/** Each word with its left and right edges, in points. */
export function pdfWords(path: string): { text: string; left: number; right: number }[] {
  const words = poppler('pdftotext', '-bbox', path, '-').matchAll(/<word xMin="(.*?)".*?xMax="(.*?)".*?>(.*?)</g);
  return [...words].map(([, left, right, text = '']) => ({ text, left: Number(left), right: Number(right) }));
}

/** Draws one page as a PNG (or a PGM, which is bare gray pixels) beside the PDF, and gives its path. */
export function pdfImage(path: string, { page = 1, dpi = 100, as = 'png' } = {}): string {
  const stem = `${path.replace(/\.pdf$/, '')}-${page}`;
  poppler('pdftoppm', as === 'png' ? '-png' : '-gray', '-singlefile', '-r', `${dpi}`, '-f', `${page}`, path, stem);
  return `${stem}.${as}`;
}

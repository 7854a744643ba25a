import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, it } from 'vitest';
import { pdfImage, pdfOf, pdfText, pdfWords } from '../../testing/pdf';
import { needTool } from '../../testing/shared';
import type { Face, Page } from '../page';
import { textWidth } from '../type/measure';
import { missingLines, missingOnPages } from './missing';

function page(text: string, face: Face = 'regular', label?: string): Page {
  return { width: 600, height: 40, label, marks: [{ kind: 'text', x: 10, y: 25, text, face, size: 10 }] };
}

/** The edges of the ink in points, with its top measured up from the baseline. */
async function inkOf(text: string) {
  const pixels = readFileSync(pdfImage(await pdfOf([page(text)]), { dpi: 288, as: 'pgm' })).subarray(-2400 * 160);
  const dark = [...pixels.keys()].filter((at) => pixels[at]! < 128);
  return { top: 25 - Math.floor(dark[0]! / 2400) / 4, right: Math.max(...dark.map((at) => at % 2400)) / 4 };
}

beforeEach((test) => void needTool(test, 'pdftotext'));

describe('writePdf', () => {
  it('gives its text back, marks and all', async () => {
    const lines = ['T\u0361Svetaeva ī\u0301 ıi r\u0325\u0304 Việt office', 'a 中文 (b) \\ Толстой ) Tj'];
    const path = await pdfOf(lines.map((line) => page(line)));
    expect(pdfText(path).map((text) => text.trim())).toEqual(lines);
  });

  it.for(['regular', 'italic', 'bold'] as const)('draws %s as wide as it was measured', async (face) => {
    const text = 'AVATAR To office waffle, Łódź t\u0361sar ī\u0301 r\u0325\u0304 Толстой 中 ‡a 1968—end';
    const last = pdfWords(await pdfOf([page(text, face)])).at(-1)!;
    expect(Math.abs(last.right - 10 - textWidth(text, face, 10))).toBeLessThan(0.25);
  });

  it('stacks a second mark above the first', async () => {
    const [one, two] = [await inkOf('U\u0304'), await inkOf('U\u0304\u0301')];
    expect(two.top).toBeGreaterThan(one.top + 1.5);
    expect(two.right).toBeCloseTo(one.right, 0);
  });

  it('draws a ligature clear of capitals, whole or from halves', async () => {
    const whole = await inkOf('T\u0361S');
    expect(whole.top).toBeGreaterThan((await inkOf('TS')).top + 1);
    expect(await inkOf('T\ufe20S\ufe21')).toEqual(whole);
  });

  it('reports what the font lacks by sheet, and draws each differently', async () => {
    const pages = [page('中', 'bold', 'Sheet 3'), page('中文', 'bold', 'Sheet 3'), page('fine'), page('\x07')];
    expect(missingLines(missingOnPages(pages))).toEqual([
      'Sheet 3: the font lacks 中 (U+4E2D), 文 (U+6587). The PDF shows the code point instead.',
      'Page 4: the font lacks (U+0007). The PDF shows the code point instead.',
    ]);
    const path = await pdfOf([page('中'), page('文')]);
    expect(readFileSync(pdfImage(path)).equals(readFileSync(pdfImage(path, { page: 2 })))).toBe(false);
  });

  it('refuses to write a file of no pages', async () => {
    await expect(pdfOf([])).rejects.toThrow('nothing to print');
  });
});

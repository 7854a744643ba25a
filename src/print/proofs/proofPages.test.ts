import { describe, expect, it } from 'vitest';
import { sheetOf } from '../../testing/keyed';
import { pdfOf, pdfText } from '../../testing/pdf';
import { needTool } from '../../testing/shared';
import { compile } from '../../worksheet/compile';
import { sampleSheet } from '../../worksheet/sample';
import { newLine, type Worksheet } from '../../worksheet/worksheet';
import type { Page } from '../page';
import { changedSinceProof, type PrintSheet } from '../printSheet';
import { textWidth } from '../type/measure';
import { proofPages } from './proofPages';

function printSheet(worksheet: Worksheet, more: Partial<PrintSheet> = {}): PrintSheet {
  return {
    worksheet,
    compiled: compile(worksheet, { entered: '1968-01-15' }),
    number: 7,
    batchName: 'Drawer 12',
    ...more,
  };
}

const texts = (page: Page) => page.marks.filter((mark) => mark.kind === 'text');
const find = (page: Page, text: string) => texts(page).find((mark) => mark.text.includes(text));

describe.each(['letter', 'a4'] as const)('proofs on %s', (paper) => {
  it('give the sheet as keyed, its boxes, its card and a place for initials', async (test) => {
    needTool(test, 'pdftotext');
    const pages = pdfText(await pdfOf(proofPages([printSheet(sampleSheet()), printSheet(sampleSheet())], { paper })));
    expect(pages).toHaveLength(2);
    expect(pages[1]).toMatch(/Drawer 12 +Proof, page 2 of 2/);
    expect(pages[0]).toMatch(/MPS +100 10 +Carson, Rachel Louise, \$\s*‡d\sdates\s+1907-1964\./);
    for (const text of ['Sheet 7', '60005148', 'Initials', '(1962)', '(MAU)', 'Houghton Mifflin, 1962.']) {
      expect(pages[0]).toContain(text);
    }
  });

  it.for([false, true])('flow a long note, box and tag over pages and lose nothing (compact: %s)', (compact) => {
    const words = Array.from({ length: 1500 }, (_, index) => `w${1000 + index}`);
    const long = sheetOf(['TIL', 'Long.'], ['GEN', words.join(' ')], ['Z'.repeat(900), 'x']);
    const sheet = printSheet({ ...long, boxes: { 10: 'Q'.repeat(900) } }, { batchName: 'Long name '.repeat(60) });
    const pages = [...proofPages([sheet], { paper, compact })];
    const marks = pages.flatMap(texts);
    const keyed = marks.filter(({ x, size }) => x === 132 && size >= 8.5);
    expect(keyed.flatMap(({ text }) => text.match(/w\d{4}/g) ?? [])).toEqual(words);
    expect(marks.flatMap(({ text }) => text.match(/Q/g) ?? [])).toHaveLength(900);
    expect(find(pages.at(-1)!, `page ${pages.length} of ${pages.length}`)).toBeDefined();
    expect(find(pages[1]!, 'continued')).toBeDefined();
    const { width, height } = pages[0]!;
    const outside = marks.filter(
      ({ x, y, text, face, size }) => x + textWidth(text, face, size) > width - 40 || y > height - 28,
    );
    expect(outside).toEqual([]);
  });

  it.for([15, 25, 35])('close up to keep a sheet of %i lines on one page', (length) => {
    const notes = Array.from({ length }, (_, index) => ['955', `Copy ${index}.`] as const);
    expect([...proofPages([printSheet(sheetOf(['TIL', 'Walden.'], ...notes))], { paper })]).toHaveLength(1);
  });

  it('run several sheets to a page when compact', () => {
    const sheets = [1, 2, 3, 4].map((number) => printSheet(sampleSheet(), { number }));
    const pages = [...proofPages(sheets, { paper, compact: true })];
    expect(pages.map(({ label }) => label)).toEqual(['Sheets 1, 2', 'Sheets 3, 4']);
  });
});

it('puts a problem in the margin beside its line, and keeps one that has no line', () => {
  const [page] = proofPages([printSheet(sheetOf(['MEP', 'Roe, Ann.'], ['QQQ', 'Stray words']))], { paper: 'letter' });
  const errors = texts(page!).filter(({ text }) => text.startsWith('ERROR'));
  expect(errors).toHaveLength(2);
  expect(Math.abs(errors[0]!.y - find(page!, 'Stray words')!.y)).toBeLessThan(2);
  expect(errors[0]!.x).toBeGreaterThan(400);
});

it('marks what changed since the last proof, when asked', () => {
  const proofedAs = sampleSheet();
  const lines = proofedAs.lines
    .filter(({ tag }) => tag !== 'BIB')
    .map((line) => ({ ...line, data: line.data.replace('368', '386') }));
  const now = { ...proofedAs, lines: [...lines, newLine('GEN', 'Signed.')], boxes: { 10: 'ECOL' } };
  const sheet = printSheet(now, { proofedAs });
  const [marked] = proofPages([sheet], { paper: 'a4', markChanges: true });
  expect(
    texts(marked!)
      .filter(({ x }) => x < 40)
      .map(({ text }) => text),
  ).toEqual(['chg', 'cut', 'new']);
  expect(['386', 'ECOL', '368'].map((text) => find(marked!, text)?.face)).toEqual(['bold', 'bold', 'regular']);
  expect(find(marked!, 'Includes bibliography.')).toBeDefined();
  const [plain] = proofPages([sheet], { paper: 'a4' });
  expect(find(plain!, '368')).toBeUndefined();
});

it('counts a change of wording or of a box, but not an empty line or the case of a tag', () => {
  const proofedAs = sheetOf(['TIL', 'Walden.']);
  const changed = (worksheet: Worksheet) => changedSinceProof({ worksheet, proofedAs });
  expect(changed({ ...sheetOf(['til', 'Walden.'], ['GEN', '']), boxes: { 4: '' } })).toBe(false);
  expect(changed(sheetOf(['TIL', 'Walden']))).toBe(true);
  expect(changed({ ...proofedAs, boxes: { 4: 'X' } })).toBe(true);
  expect(changedSinceProof({ worksheet: proofedAs })).toBe(false);
});

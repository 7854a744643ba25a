import { describe, expect, it } from 'vitest';
import { sheetOf } from '../../testing/keyed';
import { compile } from '../../worksheet/compile';
import { mm } from '../page';
import { textWidth } from '../type/measure';
import { labelPages } from './labelPages';
import { LABEL_STOCKS, labelCorner } from './stocks';

const book = (tag, number) => compile(sheetOf(['TIL', 'Poems.'], [tag, number])).record;
const LONG = book('050', 'DT333.S34 47.Jahrg.,Heft Nr. 8');

describe('spine labels', () => {
  it('knows where the labels lie', () => {
    expect(labelCorner(LABEL_STOCKS['5160'], 4)).toEqual({ x: 2.9375 * 72, y: 1.5 * 72 });
    expect(labelCorner(LABEL_STOCKS.L7651, 0).y).toBeCloseTo(mm(10.7));
  });

  it.each(Object.entries(LABEL_STOCKS))('start on the last of %s, and keep a long number inside it', (stock, sheet) => {
    const start = sheet.columns * sheet.rows;
    const pages = [...labelPages([LONG, LONG], { stock, start })];
    expect(pages).toHaveLength(2);
    pages.forEach(({ marks }, index) => {
      const corner = labelCorner(sheet, index === 0 ? start - 1 : 0);
      expect(marks.map(({ text }) => text.replaceAll(' ', '')).join('')).toBe('DT333.S3447.Jahrg.,HeftNr.8');
      for (const { x, y, text, face, size } of marks) {
        expect(Math.min(x - corner.x, y - size * 0.75 - corner.y)).toBeGreaterThan(0);
        expect(x + textWidth(text, face, size)).toBeLessThan(corner.x + sheet.width);
        expect(y + size * 0.25).toBeLessThan(corner.y + sheet.height);
      }
    });
  });

  it('reports a record that gets no label', () => {
    const skipped = [];
    const records = [book('GEN', 'A note.'), book('099', 'W'.repeat(60))];
    expect([...labelPages(records, { stock: '5167', onSkip: (message) => skipped.push(message) })]).toEqual([]);
    expect(skipped).toEqual([
      'No label for record 1 (Poems.): it has no call number.',
      'No label for record 2 (Poems.): its call number is too long for these labels.',
    ]);
  });

  it('refuses a starting place that is not on the sheet', () => {
    expect(() => [...labelPages([LONG], { stock: '5160', start: 31 })]).toThrow('numbered 1 to 30');
  });
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sheetOf } from '../../testing/keyed';
import { compile } from '../../worksheet/compile';
import { callNumberLines } from '../cardNumbers';
import { divideLcNumber } from './divideCallNumber';

describe('dividing a call number', () => {
  it.each([
    ['JX1977.A2 ST/SOA/40', 'JX1977|.A2|ST/SOA/|40'],
    ['UG633.A3763 no.62-5 1960', 'UG633|.A3763|no.62-5|1960'],
    ['J85 1951. C9j 82d, 1st no. 17', 'J85|1951|.C9j|82d,1st|no.17'],
    ['DT333.S34 47.Jahrg.,Heft Nr. 8', 'DT333|.S34|47.|Jahrg.,|Heft|Nr.8'],
    ['Z3407.B no. 32, etc.', 'Z3407|.B|no.32,|etc.'],
    ['BX2264.M56 1565 Rosenwald Coll.', 'BX2264|.M56|1565|Rosenw-|ald|Coll.'],
  ])('follows Appendix II for %s', (number, lines) => {
    expect(divideLcNumber(number).join('|')).toBe(lines);
  });

  it.each([
    ['050', 'QH545.P4 ‡b C38', 'QH545|.P4C38'],
    ['050', 'QA76.73.P98 ‡b L8775 2001', 'QA76|.73|.P98|L8775|2001'],
    ['050', 'Q64 ‡b no. 3', 'Q64|no.3'],
    ['050', 'PZ3.H37 ‡b Sc ‡a PS1868', 'PZ3|.H37|Sc'],
    ['090', '632.9 ‡b C239s ‡c Science', '632.9|C239s'],
    ['092', '973.7/092 ‡b L63 v. 2', '973|.7092|L63|v.2'],
    ['099', 'REFERENCE ‡a 030 ‡a WOR', 'REFERENCE|030|WOR'],
    ['082', '353.9 ‡a 920', '353.9'],
  ])('divides %s %s', (tag, data, lines) => {
    expect(callNumberLines(compile(sheetOf([tag, data])).record).join('|')).toBe(lines);
  });

  it('keeps every character, in lines of at most seven', () => {
    const letters = (text) => text.replace(/[ -]/g, '');
    fc.assert(
      fc.property(fc.stringMatching(/^[ABab12 .,/-]{0,40}$/), (number) => {
        const lines = divideLcNumber(number);
        expect(letters(lines.join(''))).toBe(letters(number));
        expect(lines.filter((line) => line === '' || line.length > 7)).toEqual([]);
      }),
      { seed: 1968, numRuns: 500 },
    );
  });
});

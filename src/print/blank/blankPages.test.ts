import { describe, expect, it } from 'vitest';
import { pdfOf, pdfText } from '../../testing/pdf';
import { needTool } from '../../testing/shared';
import { BOXES } from '../../worksheet/boxes/boxTable';
import { MNEMONICS } from '../../worksheet/mnemonics';
import { mm } from '../page';
import { blankPages } from './blankPages';
import { cribPages } from './cribPage';

describe.each(['letter', 'a4'] as const)('on %s', (paper) => {
  it.for(['blocked', 'card'] as const)('the %s form has every box, on each copy', async (form, test) => {
    needTool(test, 'pdftotext');
    const pages = pdfText(await pdfOf(blankPages({ paper, form, copies: 2 })));
    expect(pages).toHaveLength(2);
    for (const text of [...BOXES.map(({ label }) => label), 'CRD', 'LANX', 'Subjects'])
      expect(pages[1]).toContain(text);
  });

  it('the temporary card is true to size', () => {
    const [page] = blankPages({ paper, form: 'card' });
    expect(page!.marks).toContainEqual(expect.objectContaining({ kind: 'box', width: mm(125), height: mm(75) }));
  });

  it('the crib has every mnemonic, on one page', async (test) => {
    needTool(test, 'pdftotext');
    const [page, ...more] = cribPages({ paper });
    expect(more).toEqual([]);
    expect(Math.max(...page!.marks.map((mark) => ('y' in mark ? mark.y : 0)))).toBeLessThan(page!.height - 36);
    const [text] = pdfText(await pdfOf([page!]));
    for (const { name, tag } of MNEMONICS.values()) expect(text).toMatch(new RegExp(`${name} +(\\S+ +)?${tag}`));
    expect(text).toMatch(/place # publisher # date/);
    expect(text).toMatch(/S surname\s+F forename/);
  });
});

import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readAll } from '../../testing/files';
import { sheetOf } from '../../testing/keyed';
import { pdfOf, pdfText } from '../../testing/pdf';
import { needShared, needTool } from '../../testing/shared';
import { compile } from '../../worksheet/compile';
import { mm } from '../page';
import { textWidth } from '../type/measure';
import { cardPages } from './cardPages';
import { FIRST_INDENTION, HOLE, SECOND_INDENTION } from './geometry';
import { unitCards } from './unitCard';

const recordOf = (...lines) => compile(sheetOf(...lines)).record;
const words = (pages) => pages.flatMap(({ marks }) => marks.map(({ text }) => text)).join(' ');
const LONG = Array.from({ length: 1500 }, (_, index) => `w${1000 + index}`).join(' ');
const BOOK = [
  ['MCN', 'New York University.'],
  ['TILX', 'Poems of the city.'],
  ['RCN', '(Its # Bulletin, # no. 26)'],
  ['STO SGN', 'Cities--Poetry.'],
  ['APSA', 'Roe, Ann.'],
  ['090', '811 ‡b N48 ‡c Annex ‡d 2'],
];

/** Text that runs off the card, into the hole, or over other text. */
function misplaced({ marks, width, height }) {
  const boxes = marks.map(({ text, face, size, x, y }) => {
    return { text, left: x, right: x + textWidth(text, face, size), top: y - size * 0.75, bottom: y + size * 0.25 };
  });
  const { x, y, radius } = HOLE;
  const hole = { left: x - radius, right: x + radius, top: y - radius, bottom: y + radius };
  const meet = (a, b) =>
    a !== b && a.left < b.right - 0.1 && b.left < a.right - 0.1 && a.top < b.bottom && b.top < a.bottom;
  const outside = (box) => box.left < 9 || box.top < 9 || box.right > width - 9 || box.bottom > height - 9;
  return boxes.filter((box) => outside(box) || [hole, ...boxes].some((other) => meet(box, other)));
}

describe('a card set', () => {
  it('has a main card, a shelflist card and one for each tracing, under its heading', async (test) => {
    needTool(test, 'pdftotext');
    const cards = pdfText(await pdfOf(cardPages([recordOf(...BOOK)], { paper: 'card' })));
    expect(cards.map((card) => card.trim().split('\n')[0]?.replace(/\s+/g, ' '))).toEqual([
      '811 New York University.',
      'Shelflist',
      'CITIES—POETRY.',
      'Roe, Ann.',
      'Poems of the city.',
      'New York University. Bulletin, no. 26.',
    ]);
    expect(cards[1]).toContain('Holdings: Annex, 2 copies');
  });

  it('prints only the kinds asked for, at true size', () => {
    const cards = [...cardPages([recordOf(...BOOK)], { paper: 'card', kinds: ['main', 'title'] })];
    expect(cards).toMatchObject(Array(2).fill({ width: mm(125), height: mm(75) }));
  });

  it.each(['letter', 'a4'] as const)('goes four to a sheet of %s, with cut marks a card apart', (paper) => {
    const [first, ...rest] = cardPages([recordOf(...BOOK)], { paper });
    const cuts = first!.marks.flatMap((mark) => (mark.kind === 'line' && mark.y1 < mm(30) ? [mark] : []));
    const across = cuts.filter(({ x1, x2 }) => x1 === x2).map(({ x1 }) => x1);
    expect(across.map((x) => Math.round((x - across[0]!) / mm(1)))).toEqual([0, 125, 250]);
    expect(rest).toHaveLength(1);
  });

  it('indents a title paragraph under an author, and hangs it without one', () => {
    const title = ['TIL', LONG.slice(0, 70)];
    const starts = (...lines) =>
      unitCards(recordOf(...lines))[0]!
        .marks.filter(({ y }) => y < mm(60))
        .map(({ x }) => x);
    expect(starts(BOOK[0], title)).toEqual([FIRST_INDENTION, SECOND_INDENTION, FIRST_INDENTION]);
    expect(starts(title)).toEqual([FIRST_INDENTION, SECOND_INDENTION]);
  });

  it('carries a 9,000-character note over continuation cards', () => {
    const cards = unitCards(recordOf(...BOOK, ['GEN', LONG]));
    expect(words(cards).match(/w\d+/g)?.join(' ')).toBe(LONG);
    expect(words(cards).match(/Continued on next card/g)).toHaveLength(cards.length - 1);
    expect(words(cards.slice(-1))).toContain(`New York University. Poems of the city. (Card ${cards.length})`);
    expect(cards.flatMap(misplaced)).toEqual([]);
  });

  it.each([150, 400, 2003])('prints a heading of %i characters whole', (length) => {
    const heading = LONG.slice(0, length);
    const cards = [...cardPages([recordOf(BOOK[1], ['7100', heading])], { paper: 'card', kinds: ['name'] })];
    const bold = cards.map(({ marks }) => ({ marks: marks.filter(({ face }) => face === 'bold') }));
    expect(words(bold)).toContain(heading.trim());
    expect(cards.flatMap(misplaced)).toEqual([]);
  });

  it('moves numbers that are too long for the margins among the notes', () => {
    const cards = unitCards(recordOf(BOOK[1], ['099', 'X'.repeat(30)], ['DDC', LONG.slice(0, 200)]));
    expect(words(cards)).toMatch(/Call number: X{30}.*w1032/);
    expect(cards.flatMap(misplaced)).toEqual([]);
  });

  it('keeps real records on the card and clear of the hole', async (test) => {
    const all = await readAll(readFileSync(needShared(test, 'data/records/pre-isbd.mrc')));
    const items = all.filter((_, index) => index % 4 === 0);
    const cards = [
      ...cardPages(
        items.map(({ record }) => record),
        { paper: 'card' },
      ),
    ];
    expect(cards.length).toBeGreaterThan(3 * items.length);
    expect(cards.flatMap(misplaced)).toEqual([]);
  });
});

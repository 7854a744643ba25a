import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readAll } from '../../testing/files';
import { keyedFields } from '../../testing/keyed';
import { compile } from '../../worksheet/compile';
import type { ReadItem } from '../readItem';

// No real tape is known to us, so these three records were made from Appendix X's description.
const TAPE = readFileSync('e2e/fixtures/pilot.marc1', 'latin1');
const ITEMS = await readAll(TAPE);
const [SECOND, THIRD] = [ITEMS[1]!.offset!, ITEMS[2]!.offset!];

const read = (tape: string, size?: number) => readAll(Buffer.from(tape, 'latin1'), size);
const linesOf = ({ sheet }: ReadItem) => sheet?.lines.map(({ tag, data }) => `${tag} ${data}`);

async function withField(tag: string, data: string) {
  const field = String(data.length + 6).padStart(3, '0') + tag.padEnd(3) + data;
  const [item] = await read(TAPE.slice(0, 104) + String(100 + field.length).padStart(4, '0') + field);
  return item!;
}

describe('a sound tape', () => {
  it('gives sheets without errors', () => {
    expect(ITEMS.map(({ notices }) => notices)).toEqual([[], [], []]);
    const problems = ITEMS.flatMap(({ sheet }) => compile(sheet!).problems);
    expect(problems.filter(({ severity }) => severity !== 'note')).toEqual([]);
  });

  it('keys a record in the order of a card', () => {
    expect(linesOf(ITEMS[0]!)?.slice(0, -1)).toEqual([
      'CRD 66-1037/CD',
      'MPS Churchill, Winston Leonard Spencer, $ Sir, $ 1874-1965.',
      'TILX Harbours and rivers, $$ by Winston S. Churchill.',
      'EDN 2d ed.',
      'IMP New York, $ Harper, $ 1966.',
      'PRI $4.95',
      'COL xii, 210 p. $ illus., maps. $ 22 cm.',
      'SET Waterway studies, #no. 4',
      'BIB Bibliography: p. 201-205.',
      'SUT Harbors--Gt. Brit.',
      'APS Smith, John, $ d. 1859.',
      'ACP U. S. $ Library of Congress.',
      'NBN B66-1234',
      'CAL DA566.9.C5 $ A3',
      'DDC 942.082',
      'LAN ENG',
    ]);
  });

  it('puts the fixed fields in boxes, and keeps those that have none', () => {
    expect(ITEMS.map(({ sheet }) => sheet?.boxes)).toEqual([
      { 11: 'S', 12: '1966', 15: 'AB', 17: 'A', 18: 'HARP', status: 'N', level: 'M' },
      { 7: 'X', 11: 'Q', 12: '1890', 13: '1899', status: 'C', level: 'M' },
      { 1: 'X', 2: 'X', 11: 'N', status: 'O', level: 'M' },
    ]);
    expect(linesOf(ITEMS[0]!)?.at(-1)).toMatch(/^998 MARC I .*Place: NYNY .*Height: 22/);
    expect(linesOf(ITEMS[1]!)).toEqual(expect.arrayContaining(['CRD AC 66-12', 'LANX ENGFRE']));
  });

  it.each([
    ['10', 'Scott, Walter,#Sir, bart., 1771#-1832.', '$aScott, Walter,$cSir, bart.,$d1771-1832.'],
    ['71', 'Smith, John, 1859#, d.', '$aSmith, John,$dd. 1859.'],
    ['71', 'Smith, John,#1901#- ed.', '$d1901-$eed.'],
    ['71', 'Scott, Walter.$Waverley.', '$aScott, Walter.$tWaverley.'],
    ['30', 'n.p.,# n.d. #', '$an.p.,$cn.d.'],
    ['30', 'London,#1966#25/-', '$a25/-'],
    ['92', '398.2  (j)', '$aj398.2'],
    ['90', 'PZ8.F3  NLC', '$aPZ8.F3'],
    ['75T', 'Harbor papers.', '$aHarbor papers.'],
    ['60', 'Sold at $2, as #4.', 'as #4.'],
  ])('reads tag %s, %s', async (tag, data, expected) => {
    expect(keyedFields((await withField(tag, data)).sheet!).join('\n')).toContain(expected);
  });

  it('reads the same a few bytes at a time, with binary tape words, or with a record to a line', async () => {
    const records = [TAPE.slice(0, SECOND), TAPE.slice(SECOND, THIRD), TAPE.slice(THIRD)];
    const binary = records.map((record) => `\x02\x1e\0\0\x02\x1a\0\0${record.slice(8)}`).join('');
    for (const items of [await read(TAPE, 5), await read(binary), await read(records.join('\r\n'))]) {
      expect(items.map(linesOf)).toEqual(ITEMS.map(linesOf));
    }
  });

  it('reads EBCDIC', async () => {
    expect((await readAll(readFileSync('e2e/fixtures/pilot.ebcdic.marc1'))).map(linesOf)).toEqual(ITEMS.map(linesOf));
  });
});

describe('a damaged tape', () => {
  it.each([
    ['cut short', TAPE.slice(0, THIRD - 20) + TAPE.slice(THIRD), 'cut off before the end'],
    ['with no length', `${TAPE.slice(0, SECOND + 104)}12x4${TAPE.slice(SECOND + 108)}`, 'in positions 105-108'],
    ['with a wrong field length', TAPE.replace('01790 PZ8', '01990 PZ8'), 'no field’s length and tag fit'],
    ['with no card number', TAPE.replace('AC 66000012', 'AC 66?00012'), 'does not open with a card number'],
  ])('tells of a record %s, and loads the others', async (_, tape, cause) => {
    const [first, second, third] = await read(tape);
    expect([first!, third!].map(linesOf)).toEqual([ITEMS[0]!, ITEMS[2]!].map(linesOf));
    expect(second).toMatchObject({ number: 2, offset: SECOND, notices: [{ severity: 'error' }] });
    expect(second?.notices[0]?.message).toMatch(new RegExp(`at byte ${SECOND} .*${cause}`));
  });

  it('tells of a tape that ends in a record’s first characters', async () => {
    for (const length of [12, 60]) {
      expect((await read(TAPE.slice(0, THIRD + length)))[2]).toMatchObject({ notices: [{ severity: 'error' }] });
    }
  });

  it.each([
    ['61', 'Odd.', 'marc1-tag', '999 Odd. ‡b MARC I tag 61'],
    ['60', 'Caf\xe2e.', 'marc1-character', 'GEN Caf{xE2}e.'],
  ])('keeps what it does not know: %s %s', async (tag, data, rule, line) => {
    const item = await withField(tag, data);
    expect(item.notices).toMatchObject([{ rule }]);
    expect(linesOf(item)).toContain(line);
  });
});

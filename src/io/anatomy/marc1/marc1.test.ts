import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readAll } from '../../../testing/files';
import { looksLikeMarc1 } from '../../marc1/opening';
import { loadMarc8 } from '../../marc8/marc8';
import { spanAt } from '../anatomy';
import type { Diagram } from '../diagram';
import { diagramOf } from '../diagramOf';
import { specimens } from '../records';

// Made from Appendix X's description. The records start at bytes 0, 513 and 739.
const TAPE = readFileSync('e2e/fixtures/pilot.marc1', 'latin1');
const RECORDS = [TAPE.slice(0, 513), TAPE.slice(513, 739), TAPE.slice(739)];
const marc8 = await loadMarc8();

async function diagrams(tape: string) {
  const found = [];
  for await (const { anatomy, place } of specimens(Buffer.from(tape, 'latin1'))) {
    found.push({ ...diagramOf(anatomy, marc8), offset: place!.offset });
  }
  return found;
}

const piecesIn = ({ rows }: Diagram) => rows.flatMap(({ pieces }) => pieces);
const faultsOf = ({ faults }: Diagram) => faults.map(({ rule, at }) => `${rule} ${at}`);
const tagsOf = ({ rows }: Diagram) => rows.flatMap(({ tag }) => tag ?? []).join(' ');
const explained = (diagram: Diagram) =>
  piecesIn(diagram).map((piece) => `${diagram.spell(piece)}|${piece.name}: ${piece.meaning}`);
const SOUND = await diagrams(TAPE);

describe('a sound MARC I tape', () => {
  it('is shown in its own bytes, with no fault and nothing unexplained', () => {
    expect(SOUND.map(({ bytes }) => Buffer.from(bytes).toString('latin1'))).toEqual(RECORDS);
    expect(SOUND.flatMap(faultsOf)).toEqual([]);
    expect(SOUND.flatMap(explained).filter((line) => /not a (tag|listed)|undefined/i.test(line))).toEqual([]);
  });

  it.for([
    '0513|Block length',
    'A|Type of main entry: Personal author (the Report’s position 21).',
    '0505|Length of record',
    '018|Length: 18 characters, counting the six',
    '72|Tag: Corporate author tracing.',
    'B|Tag’s third character: Government body.',
    '#|Delimiter: Ends the short title.',
    '$4.95|Data: Imprint.',
  ])('explains %s', (line) => {
    expect(explained(SOUND[0]!).filter((each) => each.startsWith(line))).not.toEqual([]);
  });

  it('ties a fixed field to the field that it speaks of, and the length to the last field', () => {
    const { rows, linksOf } = SOUND[0]!;
    const ties = (at: number) => linksOf(at).map(({ start }) => spanAt(rows, start)!.tag ?? start);
    expect([20, TAPE.indexOf('Churchill'), 104, 0].map(ties)).toEqual([['10'], [20], ['94'], []]);
  });

  it('spells EBCDIC, and keeps its bytes', async () => {
    const [first] = await diagrams(readFileSync('e2e/fixtures/pilot.ebcdic.marc1', 'latin1'));
    expect([first!.summary, first!.bytes[0]]).toEqual(['MARC I, EBCDIC, 513 bytes', 0xf0]);
    expect(explained(first!)).toEqual(explained(SOUND[0]!));
  });

  it('takes binary tape words, no tape words, and lengths that leave out a field’s opening', async () => {
    const binary = await diagrams(RECORDS.map((record) => `\x02\x1e\0\0\x02\x1d\0\0${record.slice(8)}`).join(''));
    expect(explained(binary[0]!)[0]).toMatch(/^<02><1E><00><00>\|Block length/);
    const bare = await diagrams(RECORDS.map((record) => record.slice(8)).join('\r\n'));
    for (const found of [binary, bare]) {
      expect([found.map(tagsOf), found.flatMap(faultsOf)]).toEqual([SOUND.map(tagsOf), []]);
    }
    const [short] = await diagrams(`${TAPE.slice(0, 104)}011300720 Walden.`);
    expect([faultsOf(short!), explained(short!).at(-4)]).toEqual([[], expect.stringContaining('not counting')]);
  });
});

describe('a damaged MARC I tape', () => {
  it.for([
    ['01790 PZ8', '01990 PZ8', ['field-length 108']],
    ['01790 PZ8', '01290 PZ8', ['field-length 108']],
    ['R0218', 'R0318', ['record-length 104']],
    ['R0218', 'R0150', ['record-length 104']],
    ['R0218', 'R02x8', ['record-length 104']],
    ['AC 66000012', 'AC 66?00012', ['not-a-record 13']],
    ['Fables', 'F\xe2bles', ['marc1-character 148']],
    ['Fables for', 'Fables', ['record-length 104', 'field-length 141']],
    ['Young fables.', 'Young fabl', ['marc1-overrun 225']],
  ] as const)('with %s made %s has %j, and still shows every field', async ([from, to, faults]) => {
    const found = await diagrams(TAPE.replace(from, to));
    expect(found.map(faultsOf)).toEqual([[], faults, []]);
    expect(found.map(tagsOf)).toEqual(SOUND.map(tagsOf));
  });

  it.for([
    ['02720 Fab', '0x720 Fab', 'bad-field-opening 141'],
    ['02720 Fab', '02726 Fab', 'marc1-tag 144'],
  ] as const)('with %s made %s blames that field alone', async ([from, to, fault]) => {
    expect((await diagrams(TAPE.replace(from, to))).map(faultsOf)).toEqual([[], [fault], []]);
  });

  it('places the end of a tape that is cut in the fixed fields', async () => {
    expect(faultsOf((await diagrams(TAPE.slice(0, 739 + 60)))[2]!)).toEqual(['truncated-record 59']);
  });

  it('has the reader’s records, an error wherever the reader has one, and each byte in one piece', async () => {
    const edit = fc.tuple(
      fc.nat(TAPE.length),
      fc.nat(12),
      fc.constantFrom('', '0', '7', ' ', '#', '\xe2', '\n', '123'),
    );
    const agrees = fc.asyncProperty(fc.array(edit, { maxLength: 4 }), async (edits) => {
      const tape = edits.reduce((text, [at, drop, put]) => text.slice(0, at) + put + text.slice(at + drop), TAPE);
      fc.pre(looksLikeMarc1(Buffer.from(tape, 'latin1')));
      const [found, items] = [await diagrams(tape), await readAll(Buffer.from(tape, 'latin1'))];
      expect(found.map(({ offset, faults }) => [offset, faults.some(({ severity }) => severity === 'error')])).toEqual(
        items.map(({ offset, sheet }) => [offset, !sheet]),
      );
      for (const diagram of found) {
        const { offset, bytes } = diagram;
        expect(Buffer.from(bytes).toString('latin1')).toBe(tape.slice(offset, offset + bytes.length));
        const pieces = piecesIn(diagram);
        expect([0, ...pieces.map(({ end }) => end)]).toEqual([...pieces.map(({ start }) => start), bytes.length]);
      }
    });
    await fc.assert(agrees, { seed: 1966, numRuns: 300 });
  });
});

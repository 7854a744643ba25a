import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FORMATS, type Format } from '../../crosswalk/editions/edition';
import { fixturePath, needShared } from '../../testing/shared';
import { joinBytes } from '../bytes';
import { writeEdition } from '../editions/write';
import { createExporter } from '../exporter';
import { readList } from '../headings/readList';
import { writeSubjects } from '../headings/writeSubjects';
import { fileOf, note, recordOf } from '../iso2709/testRecords';
import { loadMarc8 } from '../marc8/marc8';
import { readFile } from '../readFile';
import { tapeWriter } from '../tape/write';
import { spanAt, type Anatomy, type Span } from './anatomy';
import { dissect } from './dissect';
import { piecesOf } from './explain';
import { linksOf } from './links';
import { specimens } from './records';
import { fileByte, isFaulty, type Specimen } from './specimen';

const marc8 = await loadMarc8();
// Leader 0–23, entries at 24 and 36, the directory's end at 48, fields at 49 and 59, the record's end at 67.
const SMALL = fileOf(recordOf(note('Café'), note('Tea')));

const piecesIn = (anatomy: Anatomy) => anatomy.parts.flatMap((part) => piecesOf(anatomy, part, marc8));
const pieceAt = (anatomy: Anatomy, at: number) => spanAt(piecesIn(anatomy), at)!;
const faultsOf = ({ faults }: Specimen['anatomy']) => faults.map(({ at, rule }) => `${rule} ${at}`);

function patched(bytes: Uint8Array, at: number, text: string) {
  const copy = Buffer.from(bytes);
  copy.write(text, at, 'latin1');
  return copy;
}

function tiles(spans: readonly Span[], length: number) {
  const follow = spans.every(({ start, end }, index) => end > start && start === (spans[index - 1]?.end ?? 0));
  return follow && (spans.at(-1)?.end ?? 0) === length;
}

async function all(bytes: Uint8Array) {
  const found: Specimen[] = [];
  for await (const specimen of specimens(bytes)) found.push(specimen);
  return found;
}

async function grace(to: Format) {
  const { value } = await readFile(readFileSync(fixturePath('grace.txt'))).next();
  return (await createExporter({ as: 'mrc', to })).write(value.sheet).bytes!;
}

function of1968(tag: string, indicators: string, data: string) {
  const fields = [
    { tag: '000', indicators: '  ', data: '   64008616  ' },
    { tag, indicators, data },
  ];
  const record = { edition: 'marc2-1968', status: 'N', type: 'A', level: 'M', legend: ' ', fields } as const;
  return dissect(writeEdition(record, (text) => new TextEncoder().encode(text)));
}

describe('a sound record', () => {
  it.for(FORMATS)('is told to be %s, and has no faults', async (format) => {
    const anatomy = dissect(await grace(format));
    expect(anatomy).toMatchObject({ format, faults: [] });
    expect(piecesIn(anatomy).filter(({ meaning }) => /not a (tag|listed)|no meaning/i.test(meaning))).toEqual([]);
  });

  it('has the tags and lengths of the Report’s printed sample', async () => {
    const fields = dissect(await grace('marc2-1968')).parts.filter(({ kind }) => kind === 'field');
    expect(fields.map(({ listing, start, end }) => `${listing!.tag}\t${end - start}`)).toEqual(
      readFileSync(fixturePath('grace.1968-directory.tsv'), 'utf8').trim().split('\n'),
    );
  });

  it('ties entry, field and leader together', () => {
    const ties = (at: number) => linksOf(dissect(SMALL), at).map(({ start }) => start);
    expect([0, 12, 36, 60, 67].map(ties)).toEqual([[67], [49], [59, 12], [36, 12], [0]]);
  });

  it('explains a position and a character of two bytes', () => {
    expect(pieceAt(dissect(SMALL), 43).meaning).toBe('Base address 49 + 10 = byte 59.');
    expect(pieceAt(dissect(SMALL), 57)).toMatchObject({ start: 56, end: 58, reads: 'é' });
  });

  it('unstacks an indicator of 1968', () => {
    const anatomy = of1968('700', 'I ', 'Grace, William');
    const { meaning } = pieceAt(anatomy, anatomy.parts.at(-1)!.start);
    expect(meaning).toMatch(/^Two facts.*surname.*analytic/i);
  });

  it('takes the two entries of a 10,100-character field as one', () => {
    const { parts, faults } = of1968('520', '  ', 'x'.repeat(10_097));
    expect(parts.at(-1)!.listing).toMatchObject({ tag: '520', length: 10_100, start: 24, end: 48 });
    expect(faults).toEqual([]);
  });

  it('is found sound in real files', async (test) => {
    const file = readFileSync(needShared(test, 'data/records/pre-isbd.mrc'));
    const found = await all(file.subarray(0, file.indexOf(0x1d, 200_000) + 1));
    expect(found.length).toBeGreaterThan(100);
    expect(found.filter(isFaulty)).toEqual([]);
  });
});

describe('a damaged record', () => {
  it.for([
    [0, '00099', 'record-length 0'],
    [12, '00050', 'base-address 12'],
    [27, '0009', 'field-length 27'],
    [43, '0001x', 'field-position 43'],
    [24, '5?0', 'bad-tag 24'],
    [51, '$', 'no-delimiter 51'],
    [54, '\x1e', 'stray-terminator 54'],
    [57, 'e', 'bad-utf8 56'],
    [9, ' ', 'wrong-charset 56'],
  ] as const)('with byte %i made %j has only %s', ([at, text, fault]) => {
    expect(faultsOf(dissect(patched(SMALL, at, text)))).toEqual([fault]);
  });

  it('blames a leader that lost a byte, and not its directory', () => {
    const anatomy = dissect(joinBytes([SMALL.subarray(0, 17), SMALL.subarray(18)]));
    expect(faultsOf(anatomy)).toEqual(['bad-leader 0']);
    expect(anatomy.parts.filter(({ kind }) => kind === 'field')).toHaveLength(2);
  });

  it.for([
    ['\xe2e', []],
    ['e\xff', ['bad-marc8 57']],
    ['\x1bZ', ['bad-escape 56']],
  ] as const)('in MARC-8, with %j has %j', async ([text, faults]) => {
    const [found] = await all(patched(patched(SMALL, 9, ' '), 56, text));
    expect(faultsOf(found!.anatomy)).toEqual(faults);
  });

  it('only notes fields that lie out of order', () => {
    const anatomy = dissect(patched(SMALL, 24, '500000800010500001000000'));
    expect(faultsOf(anatomy)).toEqual(['directory-order 59']);
    expect(isFaulty({ anatomy })).toBe(false);
  });

  it('has each byte in exactly one part and one piece', async () => {
    const edit = fc.tuple(fc.nat(), fc.nat(3), fc.array(fc.constantFrom(0, 27, 29, 30, 31, 32, 48, 57, 195, 226)));
    const records = await Promise.all(FORMATS.map(grace));
    const damaged = fc.property(fc.constantFrom(SMALL, ...records), fc.array(edit), fc.nat(900), (from, edits, cut) => {
      const bytes = [...from];
      for (const [at, drop, put] of edits) bytes.splice(at % (bytes.length + 1), drop, ...put);
      const anatomy = dissect(Uint8Array.from(bytes.slice(0, cut)));
      return tiles(anatomy.parts, anatomy.bytes.length) && tiles(piecesIn(anatomy), anatomy.bytes.length);
    });
    fc.assert(damaged, { seed: 1968, numRuns: 300 });
  });
});

describe('a subject-heading record', async () => {
  const { entries } = (await readList(Buffer.from('Abattoirs,Épinal and Paris\n')).next()).value;
  const [written] = (await readList(joinBytes(writeSubjects(entries).records)).next()).value.entries;
  const original = { ...written.original, italics: [{ field: 3, at: 7, length: 3 }] };
  const bytes = writeSubjects([{ ...written, original }]).records[0]!;
  const anatomy = dissect(bytes);
  const italics = anatomy.parts.find(({ listing }) => listing?.tag === '700')!.start;

  it('is sound, with its own leader, tags and three indicators', () => {
    expect(anatomy).toMatchObject({ subject: true, faults: [] });
    const pieces = piecesIn(anatomy).map(({ name, meaning }) => `${name}: ${meaning}`);
    expect(pieces.filter((piece) => /not a (tag|listed)|no meaning/i.test(piece))).toEqual([]);
    expect(pieces).toEqual(
      expect.arrayContaining([
        'Tag: Record heading.',
        'Third indicator: The typesetter’s grid that has the diacritic.',
      ]),
    );
  });

  it('ties an entry for italics to its letters, and faults one that has none', () => {
    const [{ start, end }] = linksOf(anatomy, italics) as [Span];
    expect(Buffer.from(bytes.subarray(start, end)).toString()).toBe('and');
    expect(faultsOf(dissect(patched(bytes, italics + 7, '09000')))).toEqual([`italics-outside ${italics + 7}`]);
  });

  it('is still known with a wrong count of indicators', () => {
    expect(faultsOf(dissect(patched(bytes, 11, '2')))).toEqual(['bad-leader 11']);
  });
});

describe('a file', () => {
  it('keeps a cut record’s damage to itself', async () => {
    const found = await all(joinBytes([SMALL, SMALL.subarray(0, 62), SMALL]));
    expect(found.map((each) => [each.place?.offset, isFaulty(each)])).toEqual([
      [0, false],
      [68, true],
      [130, false],
    ]);
  });

  it.for(['marc2-1968', 'marc2-supplement'] as const)('finds the record after a cut one in %s', async (format) => {
    const whole = await grace(format);
    const found = await all(joinBytes([whole.subarray(0, 300), whole]));
    expect(found.map((each) => [each.place?.offset, each.anatomy.format, isFaulty(each)])).toEqual([
      [0, format, true],
      [300, format, false],
    ]);
  });

  it.for([true, false])('gives the tape’s own offsets (blocked: %s)', async (blocked) => {
    const writer = tapeWriter({ blocked });
    const records = [SMALL, fileOf(recordOf(note('abcdefg'.repeat(700)))), SMALL];
    const tape = joinBytes([...records.map(writer.write), writer.end()]);
    const found = await all(tape);
    expect(found.map((each) => Buffer.from(each.bytes!.map((_, at) => tape[fileByte(each.place!, at)]!)))).toEqual(
      records,
    );
    expect(found.flatMap(({ anatomy }) => anatomy.faults)).toEqual([]);

    const { breaks } = found[1]!.place!;
    const wrong = await all(patched(tape, fileByte(found[1]!.place!, breaks[0]!) - 4, '20x8'));
    expect(wrong.map(({ anatomy }) => faultsOf(anatomy))).toEqual([[], [`tape-count ${breaks[0]}`], []]);
  });

  it.for([
    ['', 'empty'],
    ['Dear Sir, thank you for the cards.', 'neither MARC records nor worksheet text'],
    ['PK\x03\x04\x1e', 'archive'],
  ])('is refused when it is %j', async ([text, cause]) => {
    await expect(all(Buffer.from(text!))).rejects.toThrow(cause);
  });
});

// Files that can be made at any size: with more records, or with one record, field or line that is larger.
import { readFileSync } from 'node:fs';
import { byteText, textBytes } from '../../src/io/bytes';
import type { ExportOptions } from '../../src/io/exporter';
import { readList } from '../../src/io/headings/readList';
import { OLD_CARD } from '../../src/testing/cardTexts';
import { readAll } from '../../src/testing/files';
import * as read from '../../src/testing/mutation/readings';
import { AUTHORITIES, exported, fixture, subjectRecords } from '../../src/testing/mutation/samples';

export interface Shape {
  readonly reader: string;
  /** What there is more of. */
  readonly more: string;
  readonly count: number;
  readonly make: (count: number) => Uint8Array | string | Promise<Uint8Array>;
  readonly read: read.Reading;
}

type Grown = Omit<Shape, 'reader' | 'read'>;

function lines(count: number, line: (at: number) => string): string {
  return Array.from({ length: count }, (_, at) => line(at)).join('');
}

function repeated(file: Uint8Array): Grown['make'] {
  return (count) => textBytes(byteText(file).repeat(count));
}

function shapes(reader: string, reading: read.Reading, grown: readonly Grown[]): Shape[] {
  return grown.map((each) => ({ reader, read: reading, ...each }));
}

const HEAD = '=LDR  00000nam a2200000   4500\n=245  10$aWalden.\n';
const NOTE = `${HEAD}=500  \\\\$a`;

/** As MarcEdit text. At ten times these counts they nearly fill a MARC file's record or field. */
const RECORDS = [
  { more: 'records', count: 200, make: (count: number) => `${NOTE}Étude of мир.\n\n`.repeat(count) },
  { more: 'fields', count: 90, make: (count: number) => HEAD + lines(count, (at) => `=650  \\0$aMills é ${at}.\n`) },
  { more: 'subfields', count: 80, make: (count: number) => `${HEAD}=650  \\0$aMills${'$xÉtude'.repeat(count)}\n` },
  { more: 'words in a field', count: 100, make: (count: number) => `${NOTE}${'étude, '.repeat(count)}end.\n` },
  { more: 'blanks in a field', count: 900, make: (count: number) => `${NOTE}One${' '.repeat(count)}end.\n` },
];

function written(options: ExportOptions, times = 1): Grown[] {
  return RECORDS.map(({ more, count, make }) => ({
    more,
    count: count * times,
    make: (size) => exported(options, [make(size)]),
  }));
}

const records: read.Reading = async (file) => (await readAll(file)).filter((item) => item.record ?? item.sheet).length;

const list: read.Reading = async (file) => {
  let count = 0;
  for await (const { entries } of readList(file)) count += entries.length;
  return count;
};

/** A training file with its list made longer. */
function longer(name: string, key: string): Grown['make'] {
  const file = JSON.parse(fixture(name).toString()) as Record<string, object[]>;
  return (count) =>
    JSON.stringify({ ...file, [key]: Array.from({ length: count }, (_, at) => ({ ...file[key]?.[0], id: `e${at}` })) });
}

const LESSON = readFileSync(new URL('../../src/training/lessons/01-tags.yaml', import.meta.url), 'utf8');
const exercise = (at: number): string => `  - { id: e${at}, kind: tag, prompt: Tag it., answer: TIL  Walden. }\n`;
const inCard = (before: string, text: string): string => OLD_CARD.replace(before, text + before);

/** Marks and words that each could start a part of the card, and the words that a run of them is put before. */
const RUNS = [
  ['`--=` in a subject', 'Maryland', '--='],
  ['`--=` in a title', 'their building', '--='],
  ['`I. ` in a heading', 'Miriam, 1902', 'I. '],
  ['`I. ` in a title', 'their building', 'I. '],
  ['`I. ` in a series', 'industry, no', 'I. '],
  ['`I. ` in the notes', 'Cover title', 'I. '],
  ['`I. ` in the tracings', 'Orlov', 'I. '],
  ['`by ` in a title', 'their building', 'by '],
] as const;

export const SHAPES: readonly Shape[] = [
  ...shapes('ISO 2709', records, written({ as: 'mrc' })),
  ...shapes('MARC-8', records, written({ as: 'mrc', charset: 'marc8' })),
  ...shapes('1968 Report', records, written({ as: 'mrc', to: 'marc2-1968' })),
  ...shapes('Supplement One', records, written({ as: 'mrc', to: 'marc2-supplement' })),
  ...shapes('Tape', records, written({ as: 'mrc', tape: 'blocked' })),
  ...shapes('MARCXML', records, written({ as: 'xml' }, 10)),
  ...shapes('MARC-in-JSON', records, written({ as: 'json' }, 10)),
  ...shapes('MarcEdit text', records, [
    ...written({ as: 'mrk' }, 10),
    { more: 'wrapped lines', count: 2000, make: (count) => NOTE + 'and so on\n'.repeat(count) },
    { more: 'stray lines', count: 2000, make: (count) => `${HEAD}\n${lines(count, (at) => `Line ${at}\n`)}` },
  ]),
  ...shapes('Worksheet text', records, [
    ...written({ as: 'txt' }, 2),
    { more: 'wrapped lines', count: 2000, make: (count) => `TIL\tWalden\n${'\tand so on\n'.repeat(count)}` },
  ]),
  ...shapes('MARC I', records, [{ more: 'records', count: 30, make: repeated(fixture('pilot.marc1')) }]),
  ...shapes('Sub-records', records, [{ more: 'records', count: 50, make: repeated(fixture('sub-records.1968.mrc')) }]),
  ...shapes('Import, check and export', read.records, [
    ...written({ as: 'mrc' }),
    { more: 'stops in a name', count: 100, make: (count) => `MCP\t${'Mill co. '.repeat(count)}\nTIL\tWalden.\n` },
  ]),
  ...shapes('Anatomy', read.anatomy, written({ as: 'mrc', tape: 'blocked' })),
  ...shapes('Authority records', list, [
    { more: 'records', count: 200, make: (count) => `${AUTHORITIES}\n`.repeat(count) },
    { more: 'fields', count: 500, make: (count) => AUTHORITIES + lines(count, (at) => `=400  1\\$aForm ${at}\n`) },
  ]),
  ...shapes('1968 subject headings', list, [{ more: 'records', count: 50, make: repeated(await subjectRecords()) }]),
  ...shapes('Table of headings', list, [
    { more: 'rows', count: 500, make: (count) => lines(count, (at) => `Old ${at},New ${at}--History\n`) },
    { more: 'subdivisions', count: 500, make: (count) => `Old,New${lines(count, (at) => `--Part ${at}`)}\n` },
    { more: 'blanks in a cell', count: 5000, make: (count) => `Old,New${' '.repeat(count)}one\n` },
  ]),
  ...shapes('Card text', read.cards, [
    { more: 'cards', count: 10, make: (count) => `${OLD_CARD}\n----\n`.repeat(count) },
    {
      more: 'words in a title',
      count: 100,
      make: (count) => inCard('their building', 'Tides, mills and '.repeat(count)),
    },
    {
      more: 'notes',
      count: 100,
      make: (count) =>
        inCard(
          '  Cover title.',
          lines(count, (at) => `  Errata slip ${at} inserted.\n`),
        ),
    },
    {
      more: 'notes to fix',
      count: 100,
      make: (count) => inCard('  Cover title.', '  Errata slip inserted.\n'.repeat(count)),
    },
    {
      more: 'lines in a note',
      count: 100,
      make: (count) => inCard('--3. The', '--The old race,\nwith maps.'.repeat(count)),
    },
    {
      more: 'tracings',
      count: 9,
      make: (count) =>
        inCard(
          'I. Orlov',
          lines(count, (at) => `${at + 4}. Mills--Maine.\n`),
        ),
    },
    ...RUNS.map(([more, before, run]) => ({
      more,
      count: 300,
      make: (count: number) => inCard(before, run.repeat(count)),
    })),
    {
      more: 'sentences in a note, with no line breaks',
      count: 300,
      make: (count) => inCard('Cover title', '1950. '.repeat(count)).replace(/\s+/g, ' '),
    },
  ]),
  ...shapes('Lesson', read.lesson, [
    { more: 'exercises', count: 100, make: (count) => LESSON + lines(count, exercise) },
  ]),
  ...shapes('Exercise set', read.exerciseSet, [
    { more: 'exercises', count: 5, make: longer('exercise-set.v1.json', 'exercises') },
  ]),
  ...shapes('Result file', read.results, [
    { more: 'attempts', count: 500, make: longer('results.v1.json', 'attempts') },
  ]),
];

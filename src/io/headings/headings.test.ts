import { describe, expect, it } from 'vitest';
import { byteText, joinBytes, textBytes } from '../bytes';
import { readList } from './readList';
import { termText } from './term';
import { writeSubjects } from './writeSubjects';

async function read(content: string | Uint8Array) {
  const items = [];
  for await (const item of readList(typeof content === 'string' ? new TextEncoder().encode(content) : content))
    items.push(item);
  const entries = items.flatMap((item) => item.entries);
  return {
    entries,
    said: items.flatMap(({ place, notices }) => notices.map(({ message }) => `${place}: ${message}`)),
    lines: entries.map(({ heading, standing, use = [], seenFrom = [] }) =>
      [
        standing,
        termText(heading),
        ...use.map((term) => `> ${termText(term)}`),
        ...seenFrom.map((term) => `< ${termText(term)}`),
      ].join(' '),
    ),
  };
}

const digits = (value: number, width: number) => String(value).padStart(width, '0');

/** A record laid out from Appendix VIII, apart from the writer. `@text@` in a pointer is the position of that text. */
function subject(code: string, fields: string[], italics: string[] = []) {
  const count = fields.length + italics.length + 2;
  const all = ['000   0001-000-000', `001   ${digits(count, 3)}${code}     `, ...fields];
  const base = 13 + count * 12;
  const laidOut = (at: (text: string) => number) =>
    all.map((field) => `${field.slice(3).replace(/@(.+?)@/g, (_, text: string) => digits(at(text), 4))}\x1e`);
  const where = (text: string) =>
    base +
    laidOut(() => 0)
      .join('')
      .indexOf(text);
  const data = laidOut(where);
  const entries = [
    ...data.map(
      (field, at) =>
        all[at]!.slice(0, 3) + digits(field.length, 4) + digits(base + data.slice(0, at).join('').length, 5),
    ),
    ...italics.map((text) => `700${digits(text.length, 4)}${digits(where(text), 5)}`),
  ];
  return `${digits(base + data.join('').length, 5)}O Y7  3${entries.join('')}\x1e${data.join('').slice(0, -1)}\x1d`;
}

const EXAMPLES = [
  subject('001H', ['040   a3j vigilante (bomber)', '990   @j v@@vig@@bom@']),
  subject('002H', ['010   aachen', '040   \x1fsiege, 1944']),
  subject('001H', ['040   abalones', '310   ear-shells\x1former\x1fsea-ears']),
  subject('001S', ['040   abandoned children', '400   child welfare\x1ffoundlings\x1forphans and orphan-asylums.']),
  subject(
    '001S',
    [
      '040   abattoirs',
      '400   slaughtering and slaughter-houses and subdivision slaughter-houses under names of cities',
    ],
    ['and subdivision', 'under names of cities'],
  ),
  subject('I11H', [
    '030   architecture, na4800-6113\x1f church history, bx2501-2749\x1f local history, d-f',
    '040   abbeys',
    '300   cathedrals\x1fconvents and nunneries\x1fmonasteries\x1fpriories',
  ]),
  subject('001H', [
    '040   acth',
    '320   adrenal cortex\x1fadrenal glands\x1fcortisone\x1fhormones',
    '990   @cth@@th@@h\x1e@',
  ]),
  subject('003H', ['010   aeronautics\x1fbiography', '040   \x1fjuvenile literature']),
  subject('002A', ['010   aeronautics', '040   * * *']),
  subject('001H', ['040   epinal, battle of, 1870.', '980  6@epi@$$=*$', '990   @bat@']),
];

describe('the Report’s subject-heading records', () => {
  it('reads every example', async () => {
    const { lines, said } = await read(EXAMPLES.join(''));
    expect(said).toEqual([]);
    expect(lines).toEqual([
      'used A3J Vigilante (Bomber)',
      'used Aachen--Siege, 1944',
      'used Abalones < Ear-shells < Ormer < Sea-ears',
      'see Abandoned children > Child welfare > Foundlings > Orphans and orphan-asylums',
      'see Abattoirs > Slaughtering and slaughter-houses',
      'used Abbeys',
      'used ACTH',
      'used Aeronautics--Biography--Juvenile literature',
      'divider Aeronautics--* * *',
      'used Épinal, Battle of, 1870',
    ]);
  });

  it('writes them back byte for byte, italics and unnamed diacritics included', async () => {
    const file = EXAMPLES.join('') + subject('001H', ['040   cadiz', '980  4@adi@$$+*$']);
    const { entries, said } = await read(file);
    expect(said).toEqual([expect.stringMatching(/^Record 11 .*field 980/)]);
    const { records, losses } = writeSubjects(entries);
    expect([byteText(joinBytes(records)), losses]).toEqual([file, []]);
  });

  it('reads capitals under tag 900, and lengths that leave out the terminator', async () => {
    expect((await read(EXAMPLES[0]!.replace('9900016', '9000015'))).lines).toEqual(['used A3J Vigilante (Bomber)']);
  });

  it('names a damaged record’s number, offset and cause, and loads the rest', async () => {
    const [first = '', second = '', third = '', fourth = ''] = EXAMPLES;
    const { lines, said } = await read(
      first.replace('0400026', '0400020') + second + third.replace('310', '3x0') + fourth.slice(0, 50),
    );
    expect(lines).toEqual(['used Aachen--Siege, 1944']);
    expect(said).toEqual([
      expect.stringMatching(/^Record 1 \(byte 0\): Field 040 does not begin and end/),
      `Record 3 (byte ${(first + second).length}): The directory entry at byte 48 of the record is not twelve digits.`,
      `Record 4 (byte ${(first + second + third).length}): The file ends 50 bytes into it.`,
    ]);
  });

  it('writes another kind of list in alphabetical order, and says what it cannot hold', async () => {
    const { entries } = await read('Łódź (Poland),Dvořák--Élan--ÉTÉ\npH meters,A--B--C--D--E--F');
    const { records, losses } = writeSubjects(entries);
    expect((await read(joinBytes(records))).lines).toEqual([
      'used Dvořák--Élan--ÉTÉ',
      'see Łódź (Poland) > Dvořák--Élan--ÉTÉ',
      'see PH meters > A--B--C--D--E--F',
    ]);
    expect(losses).toEqual([expect.stringContaining('6 levels'), expect.stringContaining('“pH meters”: a small')]);
  });
});

describe('a table of cancelled headings', () => {
  const YORUBA = ['cancelled Art, Yoruba > Art, Yoruba (African people)', 'used Art, Yoruba (African people)'];

  it.each([
    '"Art, Yoruba","Art, Yoruba (African people) (May Subd Geog)"',
    '"Art, Yoruba", "Art, Yoruba (African\npeople)",,\r\n\r\n',
    'Art, Yoruba (and subdivisions)\tArt, Yoruba (African people) (An existing heading)',
    '\ufeffsep=;\nRevised headings;\nCancelled heading;Replacement heading\nArt, Yoruba;Art, Yoruba (African people).',
    'List,New,Old\n18,"Art, Yoruba (African people)","Art, Yoruba"',
  ])('reads %j', async (text) => {
    expect(await read(text)).toMatchObject({ lines: YORUBA, said: [] });
  });

  it('keeps an open date before a subdivision, and takes a second replacement', async () => {
    const { lines } = await read(
      'Ecuador—History—1944-\tEcuador—History—1944–1984\n\tEcuador--History--1984---Sources',
    );
    expect(lines.filter((line) => line.startsWith('cancelled'))).toEqual([
      'cancelled Ecuador--History--1944- > Ecuador--History--1944-1984',
      'cancelled Ecuador--History--1944- > Ecuador--History--1984---Sources',
    ]);
  });

  it('leaves out a row that it would have to guess at', async () => {
    const { lines, said } = await read('Art, Yoruba,Yoruba art\n"Bantus,Bantu\nBanyoro\nYorubas,Yoruba\nA,B');
    expect(said.map((line) => line.slice(0, 26))).toEqual([
      'Line 1: It has more than 2',
      'Line 2: Its quotation mark',
      'Line 3: It needs two cells',
    ]);
    expect(lines).toContain('cancelled Yorubas > Yoruba');
  });

  it('leaves out a row whose control characters would break a record', async () => {
    expect((await read('A,B\nC\x1d,D')).said).toEqual(['Line 2: It has a control character in it.']);
  });

  it('refuses a file that is no list', async () => {
    await expect(read('Just some words.')).rejects.toThrow('not authority records');
    await expect(read(textBytes('PK\x03\x04\0\0,a'))).rejects.toThrow('not authority records');
    await expect(read('')).rejects.toThrow('empty');
  });
});

it('reads MARC 21 authority records, and leaves out other records', async () => {
  const { lines, said } = await read(
    [
      '=LDR  00000nz  a2200000n  4500\n=100  1\\$aTwain, Mark,$d1835-1910\n=400  1\\$wnna$aClemens, Samuel,$d1835-1910',
      '=LDR  00000dz  a2200000n  4500\n=150  \\\\$aAeroplanes\n=682  \\\\$iReplaced by$aAirplanes',
      '=LDR  00000nam a2200000   4500\n=245  00$aWalden.',
    ].join('\n\n'),
  );
  expect(lines).toEqual(['used Twain, Mark, 1835-1910 < Clemens, Samuel, 1835-1910', 'deleted Aeroplanes > Airplanes']);
  expect(said).toEqual([expect.stringMatching(/^Record 3 .*not an authority record/)]);
});

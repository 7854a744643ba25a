import { describe, expect, it } from 'vitest';
import { CONTINUED_CARD, ISBD_CARD, MARGIN_CARD, OLD_CARD } from '../testing/cardTexts';
import { keyedFields } from '../testing/keyed';
import { recognize, recognizedSheet, splitCards } from './recognize';

const lines = (card: string, tags = /./) =>
  recognizedSheet(card).lines.flatMap(({ tag, data }) => (tags.test(tag) ? `${tag} ${data}` : []));
const fields = (card: string) => keyedFields(recognizedSheet(card));
const HEAD = 'Marsh, Ada.\n  Salt roads. London, Fenn, 1950.\n';
const withNotes = (text: string) => `${HEAD}  90 p. 20 cm.\n  ${text}`;

describe('a whole card', () => {
  it('reads a card from before ISBD', () => {
    expect(lines(OLD_CARD, /^(CRD|TIL|COL|GEN|BIB|CON|AED|CAL|DDC|LAN)/)).toEqual([
      'CRD 58-10432',
      'TILX Tide mills of the eastern shore; $ their building and working, $ by Miriam Thackwray.',
      'COL xii, 214 p. $ illus., maps. $ 24 cm.',
      'GEN Cover title.',
      'BIB Bibliography: p. [201]-209.',
      'CON Contents.--1. The pond.--2. The wheel.--3. The miller.',
      'AED Eastern shore mills.',
      'CAL TJ859 $ .T45 1958',
      'DDC 621.2',
      'LAN ENG',
    ]);
    const tags = fields(OLD_CARD).map((field) => field.slice(1, 4));
    expect(tags.join(' ')).toBe('001 008 050 082 100 245 250 260 300 440 500 504 505 650 600 650 700 740');
  });

  it('ends a short heading where the title is set in deeper than its runover', () => {
    const card =
      'Marsh, Ada, 1901-1975.\n    Salt roads of the north, by Ada Marsh.\n  London, Fenn, 1950.\n    90 p. 20 cm.';
    expect(lines(card, /^(M|IMP)/)).toEqual(['MPS Marsh, Ada, $ 1901-1975.', 'IMP London, # Fenn, # 1950.']);
  });

  it('reads an ISBD card entered under title', () => {
    expect(lines(ISBD_CARD, /^(M|COL|BIB|ANN|SBN|PRI)/)).toEqual([
      'COL ix, 188 p. : $ ill. (some col.) ; $ 23 cm.',
      'BIB Includes bibliographical references and index.',
      'ANN Tells how ferries crossed in the dark.',
      'SBN 0-306-40615-2',
      'PRI $12.95',
    ]);
    expect(recognize(ISBD_CARD).boxes).toEqual({ 4: 'X', 17: 'A' });
  });

  it.each([
    ['indentions', (card: string) => card.replace(/^ +/gm, '')],
    ['line breaks', (card: string) => card.replace(/\s+/g, ' ')],
    ['single spacing', (card: string) => card.replace(/\n/g, '\r\n\r\n')],
    ['left edge', (card: string) => card.replace(/^/gm, '\t')],
  ])('reads the same fields from a card that has lost its %s', (_name, damage) => {
    for (const card of [OLD_CARD, ISBD_CARD]) expect(fields(damage(card))).toEqual(fields(card));
  });

  it('takes a call number from the margin', () => {
    expect(lines(MARGIN_CARD, /^(090|M|DIS|LAN)/)).toEqual([
      'MPS Daubrac, Henri, $ 1871-1940.',
      'DIS Thèse--Lyon.',
      '090 914.4 ‡b D235v',
      'LAN FRE',
    ]);
    expect(lines(`QA76\n.M37\n1950\n${HEAD}`, /^CAL/)).toEqual(['CAL QA76 $ .M37 1950']);
  });

  it('joins a continuation card, without what it repeats', () => {
    const [card = '', ...others] = splitCards(CONTINUED_CARD);
    expect(others).toEqual([]);
    expect(lines(card, /^(CRD|CON|GEN|CAL|TILX)/)).toEqual([
      'CRD 66-2210',
      'TILX Three market plays.',
      'CON Contents.--The yam seller.--A borrowed bicycle.--Rain at noon.',
      'CAL PR9387.O4 $ T5',
    ]);
  });

  it('parts cards at dashes and form feeds, and makes none of blank space', () => {
    expect(splitCards('---\nOne.\r\n- - - -\r\n\r\n----\n  Two--too.\fThree.\n---\n')).toEqual([
      'One.',
      '  Two--too.',
      'Three.',
    ]);
  });

  it('reads a printed card whose title hangs', () => {
    const card = `A garland of carols, edited by
   Ada Marsh. London, Fenn, 1928.
      xx, 91 p. 20 cm. 25/- (B 68-1234)
      1. Carols. i. Marsh, Ada, ed.
                                68—18615
Library of Congress      M2065.M3
——— Copy 2.`;
    const tags = recognizedSheet(card).lines.map(({ tag }) => tag);
    expect(tags.join(' ')).toBe('CRD TIL IMP COL PRI NBN SUT APS CAL GEN LAN');
  });

  it('gives a romanized title its own line', () => {
    const card = 'Ivanov, Petr.\n  Соль. Москва, Наука, 1965.\n  230 с. 22 cm.\n  Title romanized: Solʹ.';
    expect(lines(card, /^(ROM|COL)/)).toEqual(['COL 230 с. $$ 22 cm.', 'ROM Solʹ.']);
  });

  it('reads a uniform title, and the language that it names', () => {
    const card =
      'Marsh, Ada.\n  [Salt roads. German]\n  Salzwege. Bern, Fenn, 1950.\n  90 p.\n  Translation of Salt roads.';
    expect(lines(card, /^(UTI|LAN)/)).toEqual(['UTIX Salt roads. German', 'LANX GER']);
  });
});

describe('the parts of a card', () => {
  it.each([
    ['2 v. 24 cm.', '2 v. $$ 24 cm.'],
    [
      '3 p. l., [v]-xi, 88 p. incl. tables. front., 4 pl. 25 x 20 cm.',
      '3 p. l., [v]-xi, 88 p. $ incl. tables. front., 4 pl. $ 25 x 20 cm.',
    ],
    ['1 v. (unpaged) col. illus. 19 1/2 cm.', '1 v. (unpaged) $ col. illus. $ 19 1/2 cm.'],
    ['64 p., 8 leaves of plates ; 21 cm. + 1 map.', '64 p., 8 leaves of plates ; $$ 21 cm. + 1 map.'],
    ['l28 p. illus. 2l crn.', 'l28 p. $ illus. $ 2l crn.'],
  ])('divides the collation %s', (text, data) => {
    expect(lines(`${HEAD}  ${text}`, /^COL/)).toEqual([`COL ${data}`]);
  });

  it.each([
    ['BIB', '"Literaturverzeichnis": p. 80-88.'],
    ['BIB', 'Bibliografía: p. 85.'],
    ['BIB', 'Bibliographical footnotes.'],
    ['DIS', 'Inaug.-Diss.--Basel.'],
    ['GEN', 'These essays first appeared in Punch.'],
    ['GEN', "Based on the author's thesis, Yale."],
    ['BND', "Bound with the author's Sea lanes. London, 1948."],
    ['GEN', 'Sold at $2 as item #4.'],
  ])('tags %s the note %s', (tag, note) => {
    expect(lines(withNotes(note), /^(GEN|BIB|DIS|BND)/)).toEqual([`${tag} ${note}`]);
  });

  it.each([
    ['1. Salt. 2. Apollo 3. 3. Roads. I. Title.', ['Salt.', 'Apollo 3.', 'Roads.']],
    ['1. Bunin, I. A. I. Petrov, V. I. II. Title.', ['Bunin, I. A.', 'Petrov, V. I.']],
    ['l. Salt. 2. Roads. l. Fenn, Tom. Il. Titie.', ['Salt.', 'Roads.', 'Fenn, Tom.']],
    ['1. Roads. I. I. Marsh Library. II. Title.', ['Roads.', 'I. Marsh Library.']],
    ['1. Salt. 3. Roads. I.\nTitle.', ['Salt.', 'Roads.']],
  ])('cuts the tracings %s', (tracings, headings) => {
    const sheet = recognizedSheet(withNotes(tracings));
    expect(sheet.lines.filter(({ tag }) => /^[SA]/.test(tag)).map(({ data }) => data)).toEqual(headings);
    expect(sheet.lines.map(({ tag }) => tag)).toContain('TILX');
  });

  it.each([
    ['', '=490  0'],
    ['(Series)', '=440'],
    ['(Series: Fenn trade studies, 3)', '=490  1'],
  ])('tags a series by the tracing "%s"', (tracing, start) => {
    const found = fields(`${HEAD}  90 p. 20 cm. (Trade studies, 3)\n  I. Title. ${tracing}`);
    expect(found.filter((field) => field.startsWith(start))).toHaveLength(1);
  });

  it.each([
    ['(Reihe, 3) DM 58.-', ['PRI DM 58.-']],
    ['sfr 12.-  (Sw 69-A-1234)', ['PRI sfr 12.-', 'NBN Sw 69-A-1234']],
    ['(Reihe, 3) S 120.- (Au 69-5-12)', ['PRI S 120.-', 'NBN Au 69-5-12']],
    ['150ptas   Sp 69-Oct', ['PRI 150ptas', 'NBN Sp 69-Oct']],
  ])('reads the price in "%s"', (price, found) => {
    expect(lines(`${HEAD}  90 p. 20 cm. ${price}\n  I. Title.`, /^(PRI|NBN|GEN)/)).toEqual(found);
  });

  it.each([
    '270 p. with illus. and maps. $$ 21 cm.',
    '344 S. $ 12 Ill. $ 21 cm.',
    '181 págs. $ láminas. $ 20 cm.',
    '287 s. $ il. $ 21 sm.',
  ])('divides the collation %s', (keyed) => {
    expect(lines(`${HEAD}  ${keyed.replace(/ \$+/g, '')}`, /^COL/)).toEqual([`COL ${keyed}`]);
  });

  it('knows a place by its standing in a foreign title', () => {
    const card = 'Roux, Jean.\n  Les moulins de Vizille et du Trièves. Paris, Seuil, 1950.\n  90 p. 20 cm.\n  ';
    expect(
      fields(`${card}1. Vizille--History. 2. Mills--France--Trièves.`).filter((field) => field.startsWith('=65')),
    ).toEqual([expect.stringMatching(/^=651/), expect.stringMatching(/^=650.*zFrance.zTri/)]);
  });

  it('ends a foreign body’s heading where the line breaks are lost', () => {
    const card = 'Russia. Glavnoe tiuremnoe upravlenie. Otchet za 1900 god. Moskva, 1902. 90 p. 20 cm. I. Title.';
    expect(lines(card, /^(M|TIL)/)).toEqual([
      'MCP Russia. $ Glavnoe tiuremnoe upravlenie.',
      'TILX Otchet za 1900 god.',
    ]);
  });

  it.each(['--=', 'I. '])('keeps a heading of hundreds of "%s" whole, on a line with a doubt', (run) => {
    const heading = `Salt ${run.repeat(400)}Roads.`;
    const unread = recognizedSheet(withNotes(`1. ${heading} I. Title.`)).lines.find(({ tag }) => tag === 'GEN');
    expect(unread?.doubt?.why).toMatch(/more than 600 characters/);
    expect(unread?.data).toBe(heading);
  });

  it('closes up divided words, and keeps true hyphens', () => {
    const card = withNotes('First pub-\nlished in the Anglo-\nSaxon review, 1914-\n1918, as self-\nhelp.');
    expect(lines(card, /^GEN/)).toEqual(['GEN First published in the Anglo-Saxon review, 1914-1918, as self-help.']);
  });

  it('reads a foot of several lines', () => {
    const card = withNotes('I. Title.\nPZ3.M353 Sal          A 50-77 rev\nLibrary of Congress      [5]');
    expect(lines(card, /^(CRD|CAL|GEN)/)).toEqual([
      'CRD A 50-77 rev',
      'CAL PZ3.M353 $ Sal',
      'GEN Library of Congress [5]',
    ]);
  });

  it.each([
    ['RUS', 'Ocherki po istorii solianykh promyslov. Moskva, Nauka, 1960.'],
    ['SPA', 'Los caminos de la sal y su historia. Madrid, Aguilar, 1960.'],
    ['GER', 'Die Salzstrassen des Mittelalters. Bern, Francke, 1960.'],
  ])('tells the language %s', (code, body) => {
    expect(lines(`Marsh, Ada.\n  ${body}\n  90 p.`, /^LAN/)).toEqual([`LAN ${code}`]);
  });

  it('offers the other reading where a break is lost', () => {
    const { guesses } = recognize(
      'Marsh, Ada, 1900- Salt roads. London, Fenn, 1950. 90 p. 20 cm. Printed on blue paper. Signed by the author.',
    );
    const unsure = guesses.find(({ lines: [first] }) => first?.tag === 'GEN');
    expect(unsure?.doubt).toMatch(/one note or more/);
    expect(unsure?.others?.[0]?.map(({ data }) => data)).toEqual(['Printed on blue paper.', 'Signed by the author.']);
  });
});

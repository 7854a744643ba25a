/** How a field's data is divided; see `SHAPES`. */
export type ShapeName =
  | 'personal'
  | 'corporate'
  | 'form'
  | 'meeting'
  | 'uniform'
  | 'topic'
  | 'title'
  | 'oneTitle'
  | 'edition'
  | 'imprint'
  | 'imprintPart'
  | 'collation'
  | 'series'
  | 'note'
  | 'callNumber'
  | 'copy'
  | 'numbers'
  | 'languages';

export interface Mnemonic {
  /** The three letters of the Report's table. */
  readonly name: string;
  /** The MARC II tag. */
  readonly tag: string;
  readonly shape: ShapeName;
  readonly meaning: string;
  /** The indicator that a last letter X turns on, and what it then says. */
  readonly yes?: { readonly which: 1 | 2; readonly meaning: string };
  /** Indicators that the mnemonic itself settles. */
  readonly ind1?: string;
  readonly ind2?: string;
  /** Set when the line adds a subfield to the imprint or subject above instead of making a field. */
  readonly joins?: string;
  /** More words that someone might look it up by. */
  readonly also?: string;
}

type Row = readonly [name: string, tag: string, shape: ShapeName, meaning: string, more?: Partial<Mnemonic>];

const first = (meaning: string): Partial<Mnemonic> => ({ yes: { which: 1, meaning } });
const alsoSubject: Partial<Mnemonic> = { yes: { which: 2, meaning: 'also the subject' } };
const byMainEntry: Partial<Mnemonic> = { yes: { which: 2, meaning: 'by the main entry' } };
const publishedByMainEntry = first('publisher is main entry');

// In the order of a card, and within a block by how often each is used: completion keeps this order.
const ROWS: readonly Row[] = [
  ['MEP', '100', 'personal', 'Main entry, personal', { ...alsoSubject, also: 'author name' }],
  ['MEC', '110', 'corporate', 'Main entry, corporate', { ...alsoSubject, also: 'author body organization' }],
  ['MEM', '111', 'meeting', 'Main entry, meeting', { ...alsoSubject, also: 'conference' }],
  ['MEU', '130', 'uniform', 'Main entry, uniform title', alsoSubject],
  ['MEF', '110', 'form', 'Main entry, corporate with form subheading', { ...alsoSubject, also: 'laws liturgy' }],
  ['TIL', '245', 'title', 'Title', { ...first('traced'), also: 'statement' }],
  ['UTI', '240', 'oneTitle', 'Uniform title', { ...first('printed on the card'), also: 'filing' }],
  ['ROM', '241', 'oneTitle', 'Romanized title', first('traced')],
  ['TRA', '242', 'oneTitle', 'Translated title'],
  ['EDN', '250', 'edition', 'Edition'],
  ['IMP', '260', 'imprint', 'Imprint', { ...publishedByMainEntry, also: 'publication' }],
  ['PLA', '260', 'imprintPart', 'Place of publication', { joins: 'a', also: 'imprint' }],
  ['PUB', '260', 'imprintPart', 'Publisher', { ...publishedByMainEntry, joins: 'b', also: 'imprint' }],
  ['DAT', '260', 'imprintPart', 'Date of publication', { joins: 'c', also: 'imprint year' }],
  ['COL', '300', 'collation', 'Collation', { also: 'pages physical description size' }],
  ['PRI', '350', 'note', 'Price'],
  ['SET', '440', 'series', 'Series, title', { also: 'traced' }],
  ['SEU', '490', 'series', 'Series, not traced', { ind1: '0', ...first('traced differently'), also: 'untraced' }],
  ['SED', '490', 'series', 'Series, traced differently', { ind1: '1' }],
  ['SEP', '400', 'personal', 'Series, personal', byMainEntry],
  ['SEC', '410', 'corporate', 'Series, corporate', byMainEntry],
  ['SEM', '411', 'meeting', 'Series, meeting', { ...byMainEntry, also: 'conference' }],
  ['GEN', '500', 'note', 'General note'],
  ['BIB', '504', 'note', 'Bibliography note', { also: 'references' }],
  ['CON', '505', 'note', 'Contents note'],
  ['DIS', '502', 'note', 'Dissertation note', { also: 'thesis' }],
  ['BND', '501', 'note', 'Bound-with note'],
  ['LIM', '506', 'note', 'Limited-use note', { also: 'restriction' }],
  ['ANN', '520', 'note', 'Annotation or abstract', { also: 'summary note' }],
  ['SUT', '650', 'topic', 'Subject, topical'],
  ['SUP', '600', 'personal', 'Subject, personal', { also: 'name' }],
  ['SUC', '610', 'corporate', 'Subject, corporate', { also: 'body organization' }],
  ['SUG', '651', 'topic', 'Subject, geographic', { also: 'place' }],
  ['SUJ', '651', 'topic', 'Subject, jurisdiction', { also: 'place country city' }],
  ['SUM', '611', 'meeting', 'Subject, meeting', { also: 'conference' }],
  ['SUU', '630', 'uniform', 'Subject, uniform title'],
  ['SUF', '610', 'form', 'Subject, corporate with form subheading'],
  ['SUN', '650', 'topic', 'Subject, other proper name'],
  ['SUX', '650', 'topic', 'General subdivision', { joins: 'x', also: 'subject' }],
  ['SUY', '650', 'topic', 'Period subdivision', { joins: 'y', also: 'subject' }],
  ['SUZ', '650', 'topic', 'Place subdivision', { joins: 'z', also: 'subject' }],
  ['MSH', '650', 'topic', 'Subject, medical (MeSH)', { ind2: '2', also: 'nlm' }],
  ['ABV', '650', 'topic', 'Subject, agricultural (NAL)', { ind2: '3' }],
  ['AEP', '700', 'personal', 'Added entry, personal', { also: 'joint author editor name' }],
  ['AEC', '710', 'corporate', 'Added entry, corporate', { also: 'body organization' }],
  ['AEM', '711', 'meeting', 'Added entry, meeting', { also: 'conference' }],
  ['AED', '740', 'oneTitle', 'Added entry, title traced differently'],
  ['AEU', '730', 'uniform', 'Added entry, uniform title'],
  ['AEF', '710', 'form', 'Added entry, corporate with form subheading'],
  ['AEN', '710', 'corporate', 'Added entry, other proper name'],
  ['SAT', '840', 'series', 'Series added entry, title'],
  ['SAP', '800', 'personal', 'Series added entry, personal'],
  ['SAC', '810', 'corporate', 'Series added entry, corporate'],
  ['SAM', '811', 'meeting', 'Series added entry, meeting', { also: 'conference' }],
  ['CRD', '001', 'note', 'LC card number', { also: 'lccn control' }],
  ['CAL', '050', 'callNumber', 'LC call number', first('not in LC')],
  ['DDC', '082', 'numbers', 'Dewey number', { also: 'decimal classification' }],
  ['SBN', '020', 'numbers', 'Standard book number', { also: 'isbn' }],
  ['LAN', '041', 'languages', 'Languages', first('a translation')],
  ['COP', '051', 'copy', 'Copy statement'],
  ['NBN', '015', 'numbers', 'National bibliography number'],
  ['PLN', '025', 'numbers', 'PL 480 number', { also: 'overseas acquisition' }],
  ['SCO', '039', 'numbers', 'Search code'],
  ['NLM', '060', 'callNumber', 'NLM call number', { also: 'medicine' }],
  ['NAL', '070', 'callNumber', 'NAL call number', { also: 'agriculture' }],
  ['ASC', '071', 'numbers', 'NAL subject category'],
  ['UDC', '080', 'numbers', 'UDC number', { also: 'universal decimal classification' }],
  ['BNB', '081', 'numbers', 'BNB classification number'],
];

export const MNEMONICS: ReadonlyMap<string, Mnemonic> = new Map(
  ROWS.map(([name, tag, shape, meaning, more]) => [name, { name, tag, shape, meaning, ...more }]),
);

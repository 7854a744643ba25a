// Appendix X's two tables, for reading a record and for explaining it.

export interface FixedFieldRule {
  /** Its first and last position, as the Report counts them: from 1, with the tape words. */
  readonly at: readonly [number, number];
  readonly name: string;
  /** `code Meaning` entries parted by bars, with `_` for a blank. */
  readonly codes?: string;
  /** What it holds, if it has no codes. */
  readonly holds?: string;
  /** The variable fields that it speaks of. */
  readonly tags?: readonly string[];
}

const yesOrNo = (what: string): string => `X Yes: ${what}|_ No. An X would mean that ${what}`;

export const FIXED_FIELDS = {
  cardNumber: {
    at: [9, 19],
    name: 'LC card number',
    holds: 'Three characters of prefix, two of year and six of serial number. A suffix goes in field 94',
    tags: ['94'],
  },
  supplement: { at: [20, 20], name: 'Supplement number', holds: 'A digit for a supplement or index, or else a blank' },
  mainEntry: {
    at: [21, 21],
    name: 'Type of main entry',
    codes: `A Personal author|B Government body|C Society or institution|D Religious society or institution
E Miscellaneous corporate body|F Uniform heading|G Title`,
    tags: ['10'],
  },
  form: { at: [22, 22], name: 'Form of work', codes: 'M Monograph|S Serial' },
  bibliography: { at: [23, 23], name: 'Bibliography', codes: yesOrNo('it has or is a bibliography') },
  illustrations: {
    at: [24, 24],
    name: 'Illustrations',
    codes: yesOrNo('it has illustrations other than maps'),
    tags: ['40'],
  },
  maps: { at: [25, 25], name: 'Maps', codes: yesOrNo('it has maps'), tags: ['40'] },
  conference: { at: [26, 26], name: 'Conference', codes: yesOrNo('it reports a conference or meeting') },
  juvenile: { at: [27, 27], name: 'Juvenile', codes: yesOrNo('it is for children') },
  languageUse: {
    at: [28, 28],
    name: 'Language indicator',
    codes:
      'S One language|T A translation|M More than one language|D A dictionary of several languages|G A grammar or reader',
  },
  language1: { at: [29, 32], name: 'Language 1', holds: 'The only or principal language, in three or four letters' },
  language2: { at: [33, 36], name: 'Language 2', holds: 'The original or second language, if there is one' },
  dateKey: {
    at: [37, 37],
    name: 'Type of date',
    codes: 'S A known or probable date|R A reproduction|N Not known|M A multiple date|Q A date with digits missing',
    tags: ['30'],
  },
  date1: { at: [38, 41], name: 'Date 1', holds: 'The year of publication, or the first or earliest one', tags: ['30'] },
  date2: {
    at: [42, 45],
    name: 'Date 2',
    holds: 'The year of copyright or of the original, or the last or latest one',
    tags: ['30'],
  },
  place: { at: [46, 49], name: 'Place', holds: 'A code for the place of publication', tags: ['30'] },
  publisher: { at: [50, 53], name: 'Publisher', holds: 'A code of two to four letters', tags: ['30'] },
  unassigned: { at: [54, 58], name: 'Unassigned', holds: 'Blanks, reserved for the Library of Congress' },
  height: { at: [59, 60], name: 'Height', holds: 'In centimeters', tags: ['40'] },
  secondaryEntries: {
    at: [61, 68],
    name: 'Secondary entries',
    holds:
      'An X for each kind traced: person, government body, society, religious body, other body, uniform heading, title, subject',
    tags: ['70', '71', '72', '73', '74'],
  },
  series: { at: [69, 69], name: 'Series', codes: yesOrNo('it is part of a series'), tags: ['50', '51'] },
  local: { at: [70, 103], name: 'Local use', holds: 'Set aside for the libraries that took the tapes' },
  control: {
    at: [104, 104],
    name: 'Control',
    codes: 'N New this week|O New last week|R Revised this week|_ At least two weeks old',
  },
  length: {
    at: [105, 108],
    name: 'Length of record',
    holds: 'The characters from the card number to the end of the last field',
  },
} as const satisfies Record<string, FixedFieldRule>;

export type FixedField = keyof typeof FIXED_FIELDS;

export interface VariableFieldRule {
  readonly name: string;
  /** What each of its delimiters does. Elsewhere `#` and `$` are text. */
  readonly delimiters?: Readonly<Record<string, string>>;
  /** What the tag's third character means, written as `codes` above. */
  readonly kinds?: string;
}

const TWO_LINES = { $: 'Ends the author, and opens the title' };
const NAME = { '#': 'Ends a name or a year, or what a card printed in bold', ...TWO_LINES };

const VARIABLE = {
  10: { name: 'Main entry', delimiters: NAME },
  15: { name: 'Conventional or filing title' },
  20: { name: 'Title statement', delimiters: { '#': 'Ends the short title' } },
  25: { name: 'Edition statement', delimiters: { '#': 'Parts the edition from the rest of the statement' } },
  30: {
    name: 'Imprint',
    delimiters: { '#': 'Ends the place, the publisher or the date. A price may follow the last' },
  },
  40: { name: 'Collation' },
  50: { name: 'Series note, traced the same', delimiters: TWO_LINES },
  51: { name: 'Series note, traced differently or not at all' },
  60: { name: 'Note' },
  70: { name: 'Subject tracing', delimiters: TWO_LINES },
  71: { name: 'Personal author tracing', delimiters: NAME },
  72: {
    name: 'Corporate author tracing',
    delimiters: TWO_LINES,
    kinds:
      'B Government body|C Society or institution|D Religious society or institution|E Miscellaneous corporate body',
  },
  73: { name: 'Uniform tracing', delimiters: TWO_LINES },
  74: { name: 'Title tracing' },
  75: { name: 'Series tracing', delimiters: TWO_LINES, kinds: 'A Traced by author and title|T Traced by title' },
  80: { name: 'Copy statement' },
  83: { name: 'National bibliography number', kinds: '0 Of 15 characters or fewer|1 Of more than 15 characters' },
  90: { name: 'LC call number' },
  92: { name: 'Dewey Decimal number' },
  94: { name: 'Card number’s suffix' },
} satisfies Record<string, VariableFieldRule>;

export type Marc1Tag = keyof typeof VARIABLE;

export const VARIABLE_FIELDS: Readonly<Record<string, VariableFieldRule>> = VARIABLE;

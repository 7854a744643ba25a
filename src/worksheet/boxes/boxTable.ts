import type { Rules } from '../../record/format';
import { codeList } from '../../rules/codes/codeList';
import { COUNTRIES } from '../../rules/codes/countries';

/** A flag is typed X for yes. In any box `-` means no, or none, and codes may be in either case. */
export interface Box {
  readonly id: string;
  readonly label: string;
  readonly help: string;
  readonly kind: 'flag' | 'code' | 'codes' | 'year' | 'date' | 'text';
  /** The most characters that a `codes` box holds. */
  readonly width?: number;
}

function box(id: string, kind: Box['kind'], label: string, help: string): Box {
  return kind === 'codes' ? { id, kind, label, help, width: 4 } : { id, kind, label, help };
}

const NOT_EXPORTED = 'It is kept and printed with the sheet, but no format has a place for it.';

/** The twenty boxes of the 1968 input worksheet, then the leader's codes and the date entered. */
export const BOXES: readonly Box[] = [
  box('1', 'flag', 'Government', 'A government, at any level, or one of its agencies issued the work.'),
  box('2', 'flag', 'Conference', 'The work holds the papers or reports of a conference or other meeting.'),
  box('3', 'flag', 'Festschrift', 'The work is a collection of writings in honor of a person or a body.'),
  box('4', 'flag', 'Index', 'The work has an index to its own text.'),
  box('5', 'flag', 'Main entry in body', 'The title, author statement or imprint names the main entry, in any form.'),
  box('6', 'text', 'Supplement', "One digit, for a supplement that shares the main work's card number."),
  box('7', 'flag', 'Juvenile', 'The work is meant for children.'),
  box('8', 'flag', 'Fiction', 'The work is a novel, or stories.'),
  box('9', 'flag', 'Biography', 'The work is a biography or an autobiography.'),
  box('10', 'text', 'Subject area', `Your own code for the broad subject. ${NOT_EXPORTED}`),
  box('11', 'code', 'Date key', 'What the two dates stand for.'),
  box('12', 'year', 'Date 1', 'The year of publication, or the first or earliest possible year, in four digits.'),
  box('13', 'year', 'Date 2', 'The copyright, original, last or latest possible year; 9999 while a set is unfinished.'),
  box(
    '14',
    'code',
    'Country',
    'Where the work was published: the country, or its state or province if that has a code.',
  ),
  box(
    '15',
    'codes',
    'Illustrations',
    'Up to four kinds named in the collation. If there are more, the first four count.',
  ),
  box('16', 'code', 'Reproduction', 'For a microform or large print. Ordinary print leaves it empty.'),
  box('17', 'codes', 'Contents', 'Up to four kinds of reference material that the work is, or holds.'),
  box('18', 'text', 'Publisher', `Your own code for the publisher. ${NOT_EXPORTED}`),
  box('19', 'flag', 'Publisher is main entry', 'The body or person in the main entry also published the work.'),
  box('20', 'flag', 'Subject is main entry', 'The work is about its main entry, as an autobiography is.'),
  box('status', 'code', 'Status', 'Tells the receiving catalog to add, replace or delete the record.'),
  box('type', 'code', 'Type', 'The kind of material that the record describes.'),
  box('level', 'code', 'Level', 'Whether the record describes a whole work, a part, a serial or a collection.'),
  box('entered', 'date', 'Date entered', 'The day the record was first keyed, as yyyy-mm-dd. A correction keeps it.'),
];

const BOXES_BY_RULES: Record<Rules, readonly Box[]> = { marc2: BOXES, marc21: BOXES };

export function boxesFor(rules: Rules): readonly Box[] {
  return BOXES_BY_RULES[rules];
}

type Choices = Readonly<Record<string, ReadonlyMap<string, string>>>;

const TYPES = `a Printed text|c Printed music|d Manuscript music|e Printed map|f Manuscript map|g Film or filmstrip
i Spoken recording|j Music recording|k Picture`;

const MARC2_CHOICES: Choices = {
  11: codeList('s Single date|c With copyright date|n Not known|r Reprint|m Multiple dates|q Digits missing'),
  14: COUNTRIES,
  15: codeList(`a Illustrations|b Maps|c Portraits|d Charts|e Plans|f Plates|g Music|h Facsimiles|i Coats of arms
j Genealogical tables|k Forms`),
  16: codeList('a Microfilm|b Microfiche|c Micro-opaque|d Large print'),
  17: codeList(`a Bibliographies|b Catalogs|c Indexes|d Abstracts|e Dictionaries|f Encyclopedias|g Directories
h Yearbooks|i Statistics|j Handbooks`),
  status: codeList('n New|c Corrected|d Deleted|o Old'),
  type: codeList(`${TYPES}|b Manuscript text|h Microform|l Computer data`),
  level: codeList('m Monograph|a Analytic|s Serial|c Collection'),
};

const CHOICES: Record<Rules, Choices> = {
  marc2: MARC2_CHOICES,
  marc21: {
    ...MARC2_CHOICES,
    status: codeList('n New|c Corrected|d Deleted|a Made fuller|p Made fuller after publication'),
    type: codeList(`${TYPES}|m Computer file|o Kit|p Mixed materials|r Object|t Manuscript text`),
    level: codeList(`m Monograph|a Part of a monograph|b Part of a serial|s Serial|c Collection|d Subunit
i Integrating resource`),
  },
};

/** Lower-case code to name, for a box that has a list. */
export function boxChoices({ id }: Box, rules: Rules): ReadonlyMap<string, string> | undefined {
  return CHOICES[rules][id];
}

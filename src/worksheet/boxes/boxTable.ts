import type { Rules } from '../../record/format';
import { CHOICES, type Choices } from './boxCodes';

/** A flag is typed X for yes. In any box `-` means no, or none, and codes may be in either case. */
export interface Box {
  readonly id: string;
  readonly label: string;
  readonly help: string;
  readonly kind: 'flag' | 'code' | 'codes' | 'year' | 'date' | 'text';
  /** The most characters that a `codes` box holds. */
  readonly width?: number;
  /** The box's own list, where that depends on the type of material. */
  readonly choices?: Choices;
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

const NOT_IN_MARC21 = 'It is kept with the sheet, but MARC 21 has no place for it.';

const MARC21_HELP: Readonly<Record<string, string>> = {
  5: NOT_IN_MARC21,
  19: NOT_IN_MARC21,
  20: 'This adds a subject entry for it.',
};

const BOXES_BY_RULES: Record<Rules, readonly Box[]> = {
  marc2: BOXES,
  marc21: BOXES.map((each) => ({ ...each, help: `${each.help} ${MARC21_HELP[each.id] ?? ''}`.trim() })),
};

export function boxesFor(rules: Rules): readonly Box[] {
  return BOXES_BY_RULES[rules];
}

/** Lower-case code to name, for a box that has a list. */
export function boxChoices({ id, choices }: Box, rules: Rules): Choices | undefined {
  return choices ?? CHOICES[rules][id];
}

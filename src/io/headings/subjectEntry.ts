import { RecordRefused } from '../errors';
import { DELIMITER } from '../iso2709/layout';
import type { Entry, Term } from './entry';
import { TAG, type SubjectRecord } from './subjectRecord';
import { levelsOf, printedTerm, termText } from './term';

const MOST_LEVELS = 5;
/** Where the fixed field says whether the heading is used (H), a reference (S) or a row of asterisks (A). */
const DESCRIPTOR_AT = 6;
/** "and subdivision Slaughter-houses under names of cities" is advice, and no heading. */
const ADVICE = /(?:^|,? and )(?:subdivisions? .* under |(?:names of|headings beginning) ).*/is;

export function entryOf(original: SubjectRecord): Entry | undefined {
  const parts = (wanted: string): string[] =>
    original.fields
      .flatMap(({ tag, text }) => (tag === wanted ? text.split(DELIMITER) : []))
      .filter((text) => text.trim());
  const terms = (tag: string): Term[] =>
    parts(tag)
      .map((text) => printedTerm(text.replace(ADVICE, ''), 'subject'))
      .filter(({ subfields }) => subfields.length > 0);
  if (parts(TAG.heading).length === 0) return undefined;
  const heading = printedTerm([...parts(TAG.higher), ...parts(TAG.heading)].join('--'), 'subject');
  const descriptor = parts(TAG.fixed)[0]?.charAt(DESCRIPTOR_AT).toUpperCase();
  const deleted = /^D/i.test(original.legend);
  const standing = descriptor === 'A' ? 'divider' : deleted ? 'deleted' : descriptor === 'S' ? 'see' : 'used';
  return { heading, standing, use: terms(TAG.see), seenFrom: terms(TAG.seenFrom), thesaurus: '0', original };
}

/** The record for an entry that came from another kind of file. `number` is its place in the alphabet. */
export function subjectRecordOf({ heading, standing, use = [], seenFrom = [] }: Entry, number: number): SubjectRecord {
  const levels = levelsOf(heading.subfields);
  if (levels.length > MOST_LEVELS)
    throw new RecordRefused(`It has ${levels.length} levels, and a 1968 record holds ${MOST_LEVELS}.`);
  const fields = [
    // Thousands, so that later headings can be numbered in between.
    {
      tag: TAG.number,
      text: `${String(number)
        .padStart(7, '0')
        .replace(/\d{3}$/, '-$&')}-000`,
    },
    { tag: TAG.fixed, text: `00000${levels.length}${standing === 'used' ? 'H' : 'S'}     ` },
    { tag: TAG.higher, text: levels.slice(0, -1).join(DELIMITER) },
    { tag: TAG.heading, text: (levels.length > 1 ? DELIMITER : '') + (levels.at(-1) ?? '') },
    { tag: TAG.seenFrom, text: seenFrom.map(termText).join(DELIMITER) },
    { tag: TAG.see, text: use.map(termText).join(DELIMITER) },
  ];
  const status = standing === 'deleted' ? 'D' : 'N';
  return { legend: `${status} Y7  `, fields: fields.filter(({ text }) => text), italics: [], grids: [] };
}

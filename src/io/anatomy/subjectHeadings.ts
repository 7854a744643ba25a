// The subject-heading records of Appendix VIII have the Report's frame, with a leader, tags and indicators of their own.
import { codeList } from '../../rules/codes/codeList';
import { byteText } from '../bytes';
import { NO_INDICATORS, TAG } from '../headings/subjectRecord';
import type { Anatomy, Listing, Span } from './anatomy';
import { LAYOUTS, type LeaderElement } from './layouts';

const SUBJECT_LEADER = LAYOUTS['marc2-1968'].leader.flatMap((element): LeaderElement[] => {
  if (element.id === 'indicators') return [{ ...element, always: String(NO_INDICATORS.length) }];
  if (element.id !== 'level') return [element];
  return [
    { id: 'edition', start: element.start, length: 1, name: 'Edition number' },
    { id: 'blank', start: element.start + 1, length: 2, name: 'Blanks' },
  ];
});

export const SUBJECT_FIELDS = codeList(`
000 Control number|001 Fixed field|010 Higher-level headings|030 LC classification numbers|040 Record heading
100 Scope note|300 “sa” references|310 “x” tracings|320 “xx” tracings|400 “See” references
500 “Example under” or “Note under”|600 “Also” references|700 Italics: this entry points at letters within another field
900 Positions of capitals|980 A diacritic’s position and grid sequence|990 Positions of capitals`);

/** Any two of its leader's three signs will do, so that one may be damaged. */
export function isSubjectRecord(bytes: Uint8Array): boolean {
  return /^(Y\d|Y.{3}3|.\d {2}3)/is.test(byteText(bytes.subarray(7, 12)));
}

export function leaderOf({ format, subject }: Anatomy): readonly LeaderElement[] {
  return subject ? SUBJECT_LEADER : LAYOUTS[format].leader;
}

/** The letters that an entry for italics points at. It has no field of its own. */
export function italicsOf({ subject }: Pick<Anatomy, 'subject'>, listing?: Listing): Span | undefined {
  if (!subject || listing?.tag !== TAG.italics) return undefined;
  return { start: listing.position, end: listing.position + listing.length };
}

export function subjectIndicatorMeaning(tag: string, value: string): string {
  if (value === ' ') return 'Blank: it says nothing here.';
  return tag === TAG.grid
    ? 'The typesetter’s grid that has the diacritic.'
    : 'It has no meaning in this field, and should be blank.';
}

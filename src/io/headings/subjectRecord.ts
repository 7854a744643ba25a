/** A place in a record: a field by its index, and a byte of that field's data as written. */
export interface Spot {
  readonly field: number;
  readonly at: number;
}

/** A subject-heading record of the Report's Appendix VIII, with its capitals and known accents put back. */
export interface SubjectRecord {
  /** Leader positions 6 to 11: status, legend control, type, edition and two blanks. */
  readonly legend: string;
  readonly fields: readonly { readonly tag: string; readonly text: string }[];
  readonly italics: readonly (Spot & { readonly length: number })[];
  /** The typesetter's codes for marks that the Report does not name. */
  readonly grids: readonly (Spot & { readonly grid: string; readonly sequence: string })[];
}

/** A leader and the first entry of a directory. */
export const OPENING = /^\d{5}[A-Z ] Y.{3}3\d{12}/is;
export const LEADER_LENGTH = 12;
export const NO_INDICATORS = '   ';

export const TAG = {
  number: '000',
  fixed: '001',
  higher: '010',
  heading: '040',
  seenFrom: '310',
  see: '400',
  italics: '700',
  grid: '980',
  capitals: '990',
  /** The Report heads the capitals 900, and its example has 990. */
  capitalsAsHeaded: '900',
} as const;

/** The one grid sequence that the Report gives. */
export const ACUTE = { mark: '\u0301', grid: '6', sequence: '$$=*$', read: /^\$+=\*\$$/ } as const;

/** Control fields are codes: their letters stay as they are. */
export function isText(tag: string): boolean {
  return !tag.startsWith('00');
}

/** The letters that are capitals without being listed: the first of a field, and of each heading or subheading in it. */
export const OPENING_LETTER = /(?<=^|\x1f ?|--)[a-z]/gi;

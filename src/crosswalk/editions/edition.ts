import { RULES, type Rules } from '../../record/format';

/** The two forms of MARC II that were printed in 1968. Each is a way of writing and reading a `marc2` record. */
export const EDITIONS = ['marc2-1968', 'marc2-supplement'] as const;
export type Edition = (typeof EDITIONS)[number];

export const FORMATS = [...RULES, ...EDITIONS] as const;
export type Format = (typeof FORMATS)[number];

export const EDITION_NAMES: Readonly<Record<Edition, string>> = {
  'marc2-1968': 'The 1968 Report',
  'marc2-supplement': 'Supplement One',
};

export function isEdition(format: string | undefined): format is Edition {
  return EDITIONS.some((edition) => edition === format);
}

/** The rules that a format's records are held under. */
export function heldAs(format: Format): Rules {
  return isEdition(format) ? 'marc2' : format;
}

/** A field as an edition has it. Control fields have indicators too. */
export interface EditionField {
  readonly tag: string;
  /** Two characters. */
  readonly indicators: string;
  /** With its delimiters, without its terminator. */
  readonly data: string;
}

/** A record as an edition has it, less the lengths and positions. Codes are in capitals. */
export interface EditionRecord {
  readonly edition: Edition;
  readonly status: string;
  readonly type: string;
  /** Up to three letters in the Report, one in the Supplement. */
  readonly level: string;
  /** The Report's legend control: a digit when field 002 extends the legend. */
  readonly legend: string;
  readonly fields: readonly EditionField[];
}

import { controlField, type MarcRecord } from './record';

export const RULES = ['marc2', 'marc21'] as const;

/** The rules a worksheet is keyed under, and the two formats that a record is held in. */
export type Rules = (typeof RULES)[number];

export const RULES_NAMES: Record<Rules, string> = { marc2: 'MARC II', marc21: 'MARC 21' };

/** MARC II writes the government and biography boxes (008/28 and 34) as digits; MARC 21 never does. */
export function rulesOf(record: MarcRecord): Rules {
  return /^.{28}\d.{5}\d/s.test(controlField(record, '008')?.value ?? '') ? 'marc2' : 'marc21';
}

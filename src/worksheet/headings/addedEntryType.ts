import type { Subfield } from '../../record/record';

/** The second indicator of an added entry: 0 alternative, 1 secondary, 2 analytical. */
export function addedEntryType(tag: string, subfields: readonly Subfield[], mainEntryTag?: string): string {
  const has = (code: string): boolean => subfields.some((subfield) => subfield.code === code);
  if (has('u')) return '2';
  if (has('t') || tag === '730' || tag === '740') return '1';
  const relator = subfields.find((subfield) => subfield.code === 'e' && tag !== '711')?.value.toLowerCase();
  if (relator === undefined) return '0';
  if (/author|joint comp|plaintiff|defendant|appell|complainant|respondent|petitioner|claimant|libel/.test(relator)) {
    return '0';
  }
  return /\b(ed|comp)(s?\b|itor|iler)/.test(relator) && mainEntryTag !== '100' ? '0' : '1';
}

import { isDataField, type DataField, type MarcRecord } from '../../record/record';
import type { Finding } from '../finding';
import { atField, remove, warning } from './report';
import { isProseTag } from './tags';

function isSame(a: DataField, b: DataField): boolean {
  if (a.tag !== b.tag || a.ind1 !== b.ind1 || a.ind2 !== b.ind2 || a.subfields.length !== b.subfields.length)
    return false;
  return a.subfields.every(({ code, value }, at) => value === b.subfields[at]?.value && code === b.subfields[at].code);
}

/** A series, note or tracing keyed twice. */
export function checkDuplicates(record: MarcRecord, found: Finding[]): void {
  // By their first words, so that a record of many fields is not compared pair by pair. Among few, their length will do.
  const seen = new Map<string | number | undefined, DataField[]>();
  const few = record.fields.length < 100;
  for (const field of record.fields) {
    if (field.tag < '400' || !isProseTag(field.tag) || !isDataField(field)) continue;
    const opening = few ? field.subfields[0]?.value.length : field.subfields[0]?.value;
    const earlier = seen.get(opening) ?? [];
    if (earlier.some((other) => isSame(field, other))) {
      const message = `This ${field.tag} is the same as one above. One is enough.`;
      found.push(warning('duplicate-field', atField(field), message, remove('Remove the copy', field)));
    } else {
      earlier.push(field);
      seen.set(opening, earlier);
    }
  }
}

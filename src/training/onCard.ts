import { cardText } from '../print/cardText';
import { rulesOf } from '../record/format';
import type { DataField, Field, MarcRecord } from '../record/record';

function face(record: MarcRecord): string {
  const { callNumber, paragraphs, foot } = cardText(record);
  return JSON.stringify([callNumber, paragraphs, foot]);
}

/** The record with another field in the place of one, or with none. */
export function replacing(record: MarcRecord, field: Field, other?: Field): MarcRecord {
  return { ...record, fields: record.fields.flatMap((each) => (each === field ? (other ?? []) : each)) };
}

/** True when the card looks the same with this field changed, or left out. */
export function printsAlike(record: MarcRecord, field: Field, other?: Field): boolean {
  return face(record) === face(replacing(record, field, other));
}

/** Indicators that a cataloger reads from the words: the form of a name, the type of entry, an article's length. */
const IN_THE_WORDS = {
  marc2: { ind1: /^[14678](00|1[01])$|^041$/, ind2: /^4(00|1[01])$|^7/ },
  marc21: { ind1: /^[1678](00|1[01]|30)$|^740$|^041$/, ind2: /^(24[05]|440|830)$/ },
};

/** True when the card tells that an indicator is not this other value. */
export function cardTells(record: MarcRecord, field: DataField, which: 'ind1' | 'ind2', other: string): boolean {
  if (IN_THE_WORDS[rulesOf(record)][which].test(field.tag)) return true;
  return !printsAlike(record, field, { ...field, [which]: other });
}

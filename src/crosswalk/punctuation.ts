import { isDataField, type Field } from '../record/record';

/** Leader/18 for a record's own punctuation: `i` when its description has ISBD's spaced marks, else blank. */
export function catalogingForm(fields: readonly Field[]): string {
  const isbd = fields.some(
    (field) =>
      /^(245|26[04]|300)$/.test(field.tag) &&
      isDataField(field) &&
      field.subfields.some(({ value }) => / [:;/=]$/.test(value)),
  );
  return isbd ? 'i' : ' ';
}

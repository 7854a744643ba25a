import { isControlTag, isDataField, type DataField, type Field, type MarcRecord } from '../record/record';
import { findUnwritable } from '../rules/unwritable';
import { RecordRefused } from './errors';

function isOneByte(text: string): boolean {
  return text.length === 1 && text >= ' ' && text <= '~';
}

function assertText(text: string, tag: string, code?: string): void {
  const unwritable = findUnwritable(text, tag, code);
  if (unwritable) throw new RecordRefused(unwritable.message);
}

function notOneByte(tag: string, what: string, value: string): RecordRefused {
  return new RecordRefused(
    `Field ${tag} has ${JSON.stringify(value)} for ${what}, which must be one plain letter, digit or sign.`,
  );
}

function assertDataField({ tag, ind1, ind2, subfields }: DataField): void {
  if (isControlTag(tag)) throw new RecordRefused(`Field ${tag} is a control field, and cannot have subfields.`);
  if (!isOneByte(ind1)) throw notOneByte(tag, 'its first indicator', ind1);
  if (!isOneByte(ind2)) throw notOneByte(tag, 'its second indicator', ind2);
  for (const { code, value } of subfields) {
    if (!isOneByte(code)) throw notOneByte(tag, 'a subfield code', code);
    assertText(value, tag, code);
  }
}

function assertField(field: Field): void {
  const { tag } = field;
  if (!/^[ -~]{3}$/.test(tag)) {
    throw new RecordRefused(`The tag ${JSON.stringify(tag)} is not three plain digits or letters.`);
  }
  if (isDataField(field)) return assertDataField(field);
  // Some systems have lettered control fields of their own, such as FMT.
  if (!isControlTag(tag) && /\d/.test(tag)) throw new RecordRefused(`Field ${tag} needs indicators and subfields.`);
  assertText(field.value, tag);
}

/** Refuses a record that would corrupt a file's structure, or read back as something else. */
export function assertWritable(record: MarcRecord): void {
  if (!/^[ -~]{24}$/.test(record.leader)) {
    throw new RecordRefused(`The leader ${JSON.stringify(record.leader)} is not 24 plain letters, digits or blanks.`);
  }
  for (const field of record.fields) assertField(field);
}

import { isDataField, type Field, type MarcRecord } from '../../record/record';
import { MAX_FIELD_BYTES, MAX_RECORD_BYTES, tooLongMessage } from '../../rules/sizeLimits';
import { assertWritable } from '../assertWritable';
import { RecordRefused } from '../errors';
import { loadMarc8 } from '../marc8/marc8';
import {
  CODING_AT,
  DELIMITER,
  ENTRY_LENGTH,
  FIELD_END,
  FIELD_TERMINATOR,
  filledLeader,
  LEADER_LENGTH,
  RECORD_END,
} from './layout';

interface Charset {
  /** Leader/09. */
  readonly coding: string;
  encode(text: string): Uint8Array;
}

const encoder = new TextEncoder();
const UTF8: Charset = { coding: 'a', encode: (text) => encoder.encode(text) };

function fieldData(field: Field): string {
  if (!isDataField(field)) return field.value + FIELD_TERMINATOR;
  let data = field.ind1 + field.ind2;
  for (const { code, value } of field.subfields) data += DELIMITER + code + value;
  return data + FIELD_TERMINATOR;
}

/** The record's data encoded in one go, which is much faster than field by field, and the sizes that follow from it. */
function measure(record: MarcRecord, charset: Charset): { data: Uint8Array; base: number; length: number } {
  let text = '';
  for (const field of record.fields) text += fieldData(field);
  const data = charset.encode(text);
  const base = LEADER_LENGTH + record.fields.length * ENTRY_LENGTH + 1;
  return { data, base, length: base + data.length + 1 };
}

function putText(bytes: Uint8Array, at: number, text: string): void {
  for (let index = 0; index < text.length; index++) bytes[at + index] = text.charCodeAt(index);
}

function putNumber(bytes: Uint8Array, at: number, width: number, value: number): void {
  for (let index = width - 1, rest = value; index >= 0; index--, rest = (rest / 10) | 0) {
    bytes[at + index] = 0x30 + (rest % 10);
  }
}

function tooLong(what: string, length: number, limit: number): RecordRefused {
  return new RecordRefused(tooLongMessage(what, length, limit));
}

/** The leader as it would be written, for text formats. They have no size limit, so lengths that do not fit are zero. */
export function measuredLeader(record: MarcRecord): string {
  const { base, length } = measure(record, UTF8);
  return length > MAX_RECORD_BYTES ? filledLeader(record.leader, 0, 0) : filledLeader(record.leader, length, base);
}

function writeRecord(record: MarcRecord, charset: Charset): Uint8Array<ArrayBuffer> {
  assertWritable(record);
  const { data, base, length } = measure(record, charset);
  const bytes = new Uint8Array(length);
  let entry = LEADER_LENGTH;
  let start = 0;
  for (const { tag } of record.fields) {
    const end = data.indexOf(FIELD_END, start) + 1;
    if (end - start > MAX_FIELD_BYTES) throw tooLong(`Field ${tag}`, end - start, MAX_FIELD_BYTES);
    putText(bytes, entry, tag);
    putNumber(bytes, entry + 3, 4, end - start);
    putNumber(bytes, entry + 7, 5, start);
    entry += ENTRY_LENGTH;
    start = end;
  }
  if (length > MAX_RECORD_BYTES) throw tooLong('The record', length, MAX_RECORD_BYTES);
  putText(bytes, 0, filledLeader(record.leader, length, base));
  putText(bytes, CODING_AT, charset.coding);
  bytes[base - 1] = FIELD_END;
  bytes.set(data, base);
  bytes[length - 1] = RECORD_END;
  return bytes;
}

/** One record in UTF-8. Throws `RecordRefused` rather than write a directory that is wrong. */
export function writeIso2709(record: MarcRecord): Uint8Array<ArrayBuffer> {
  return writeRecord(record, UTF8);
}

/** `writeIso2709` for either character set, with its tables loaded. */
export async function iso2709Writer(charset: 'utf8' | 'marc8'): Promise<typeof writeIso2709> {
  if (charset === 'utf8') return writeIso2709;
  const marc8: Charset = { coding: ' ', encode: (await loadMarc8()).encode };
  return (record) => writeRecord(record, marc8);
}

import { isDataField, type Field, type MarcRecord } from '../../record/record';
import type { Finding } from '../finding';
import { MAX_FIELD_BYTES, MAX_RECORD_BYTES, tooLongMessage } from '../sizeLimits';
import { atField, error } from './report';

const encoder = new TextEncoder();
const inUtf8 = (text: string): number => encoder.encode(text).length;
const atMost = (text: string): number => text.length * 3;

/** With its indicators, delimiters and terminator. */
function fieldBytes(field: Field, bytesOf: (text: string) => number): number {
  if (!isDataField(field)) return bytesOf(field.value) + 1;
  let bytes = 3;
  for (const { value } of field.subfields) bytes += 2 + bytesOf(value);
  return bytes;
}

/** With its leader, directory and terminators. */
function recordBytes({ fields }: MarcRecord, bytesOf: (text: string) => number): number {
  let bytes = 26;
  for (const field of fields) bytes += 12 + fieldBytes(field, bytesOf);
  return bytes;
}

/** Text is encoded only when it could be over a limit at three bytes a character. */
export function checkSize(record: MarcRecord, found: Finding[]): void {
  const bound = recordBytes(record, atMost);
  if (bound <= MAX_FIELD_BYTES) return;
  for (const field of record.fields) {
    const bytes = fieldBytes(field, atMost) > MAX_FIELD_BYTES ? fieldBytes(field, inUtf8) : 0;
    if (bytes <= MAX_FIELD_BYTES) continue;
    const message = `${tooLongMessage(`Field ${field.tag}`, bytes, MAX_FIELD_BYTES)} Shorten it, or divide it between two fields.`;
    found.push(error('field-too-long', atField(field), message));
  }
  const bytes = bound > MAX_RECORD_BYTES ? recordBytes(record, inUtf8) : 0;
  if (bytes <= MAX_RECORD_BYTES) return;
  const message = `${tooLongMessage('The record', bytes, MAX_RECORD_BYTES)} Shorten its longest fields.`;
  found.push(error('record-too-long', { tag: 'LDR' }, message));
}

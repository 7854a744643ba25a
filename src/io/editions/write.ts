import type { EditionRecord } from '../../crosswalk/editions/edition';
import { MAX_FIELD_BYTES, MAX_RECORD_BYTES, tooLongMessage } from '../../rules/sizeLimits';
import { joinBytes, textBytes } from '../bytes';
import { RecordRefused } from '../errors';
import { digits, ENTRY_LENGTH, FIELD_TERMINATOR, RECORD_END } from '../iso2709/layout';
import { EDITION_LAYOUTS } from './layout';

/** The fixed field counts the directory in three digits. */
const MAX_ENTRIES = 999;

/** One record's bytes. Throws `RecordRefused` if it is too long to be counted. */
export function writeEdition(record: EditionRecord, encode: (text: string) => Uint8Array): Uint8Array<ArrayBuffer> {
  const { leader, leaderLength, positionsFrom, fixedTag } = EDITION_LAYOUTS[record.edition];
  if (record.fields.length === 0) throw new RecordRefused('It has no field that this edition can hold.');
  const fields = record.fields.map(({ tag, indicators, data }) => {
    return { tag, data, bytes: encode(indicators + data + FIELD_TERMINATOR) };
  });
  const entries = fields.reduce((sum, { bytes }) => sum + Math.ceil(bytes.length / MAX_FIELD_BYTES), 0);
  if (entries > MAX_ENTRIES) {
    throw new RecordRefused(`It needs ${entries} directory entries, and this edition counts at most ${MAX_ENTRIES}.`);
  }
  const base = leaderLength + entries * ENTRY_LENGTH + 1;
  const length = fields.reduce((sum, { bytes }) => sum + bytes.length, base);
  if (length > MAX_RECORD_BYTES) throw new RecordRefused(tooLongMessage('The record', length, MAX_RECORD_BYTES));

  const { status, type, level, legend } = record;
  const sizes = { length: digits(length, 5), base: digits(base, 5), indicators: '2' };
  const values: Record<string, string> = { status, type, level, legend, ...sizes };
  let head = leader.map((part) => (values[part.id] ?? '').padEnd(part.length).slice(0, part.length)).join('');
  let position = positionsFrom === 'record' ? base : 0;
  for (const { tag, data, bytes } of fields) {
    const count = tag === fixedTag ? /^(\x1fa)?\d{3}/.exec(data) : null;
    if (count) bytes.set(textBytes(digits(entries, 3)), 2 + count[0].length - 3);
    for (let left = bytes.length; left > 0; left -= MAX_FIELD_BYTES) {
      head += tag + digits(left > MAX_FIELD_BYTES ? 0 : left, 4) + digits(position, 5);
      position += Math.min(left, MAX_FIELD_BYTES);
    }
  }
  const whole = joinBytes([textBytes(head + FIELD_TERMINATOR), ...fields.map(({ bytes }) => bytes)]);
  whole[length - 1] = RECORD_END;
  return whole;
}

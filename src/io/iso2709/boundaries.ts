import { byteText, joinBytes } from '../bytes';
import { FIELD_END, numberAt, RECORD_END } from './layout';
import { isFiller, type RawRecord } from './split';

/** A leader, and the first entry of its directory. */
const RECORD_START = /\d{5}[a-z][a-z ]{3}[a ]22\d{5}[ -~]{3}45[ -~]{2}\w{3}\d{9}/g;

/** Whether a record's terminator came early, as a stray one in its text would. */
export function endsEarly({ bytes, terminated }: RawRecord): boolean {
  return terminated && !!bytes && bytes.at(-1) !== FIELD_END && numberAt(bytes, 0, 5) > bytes.length + 1;
}

/** The two as one record, if the first one's leader has room for both. */
export function rejoined(first: RawRecord, second: RawRecord): RawRecord | undefined {
  if (!first.bytes || !second.bytes || byteText(second.bytes).search(RECORD_START) >= 0) return undefined;
  // The splitter passed over any blanks after the stray terminator.
  const between = second.offset - first.offset - first.bytes.length;
  if (first.bytes.length + between + second.bytes.length >= numberAt(first.bytes, 0, 5)) return undefined;
  const stray = new Uint8Array(between).fill(0x20).fill(RECORD_END, 0, 1);
  return { ...first, terminated: second.terminated, bytes: joinBytes([first.bytes, stray, second.bytes]) };
}

/** The records in a stretch that may have several, where one was cut short or lost its terminator. */
export function separated(raw: RawRecord): RawRecord[] {
  const { bytes, offset } = raw;
  if (!bytes || numberAt(bytes, 0, 5) === bytes.length + 1) return [raw];
  const records: RawRecord[] = [];
  let start = 0;
  for (const { index } of byteText(bytes).matchAll(RECORD_START)) {
    if (index === 0) continue;
    let end = index;
    while (end > start && bytes[end - 1] !== FIELD_END && isFiller(bytes[end - 1] ?? 0)) end--;
    records.push({ offset: offset + start, bytes: bytes.subarray(start, end), terminated: false });
    start = index;
  }
  return [...records, { ...raw, offset: offset + start, bytes: bytes.subarray(start) }];
}

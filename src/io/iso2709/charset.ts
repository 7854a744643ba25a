import { strictUtf8 } from '../decodeText';
import type { Notice } from '../readItem';
import { Damage, repaired } from './damage';
import type { Directory } from './directory';
import { FIELD_TERMINATOR } from './layout';

const ESCAPE = 0x1b;
const lenient = new TextDecoder('utf-8', { ignoreBOM: true });

function isInOrder({ base, entries }: Directory, length: number): boolean {
  let next = base;
  for (const { start, end } of entries) {
    if (start !== next) return false;
    next = end + 1;
  }
  return next === length;
}

/** Each field's data as text, in the directory's order. The bytes decide the character set; the leader is often wrong. */
export function decodeFields(bytes: Uint8Array, directory: Directory, notices: Notice[]): string[] {
  const data = bytes.subarray(directory.base);
  const text = strictUtf8(data);
  if (bytes[9] !== 'a'.charCodeAt(0)) {
    if (text === undefined || data.includes(ESCAPE)) {
      throw new Damage('marc8', 'It has MARC-8 characters, and only UTF-8 can be read. Export it again as UTF-8.');
    }
    if (text.length < data.length) {
      notices.push(repaired('wrong-charset', 'LDR', 'The leader says MARC-8, but the data is UTF-8 and was read so.'));
    }
  }
  // Nearly every record is in order, and then one decoding serves all of its fields.
  if (text !== undefined && isInOrder(directory, bytes.length)) {
    const fields = text.split(FIELD_TERMINATOR);
    if (fields.length === directory.entries.length + 1) return fields;
  }
  return directory.entries.map(({ tag, start, end }) => {
    const field = bytes.subarray(start, end);
    const decoded = strictUtf8(field);
    if (decoded !== undefined) return decoded;
    notices.push(repaired('bad-utf8', tag, `Field ${tag} has bytes that are not UTF-8; each is shown as \ufffd.`));
    return lenient.decode(field);
  });
}

import type { Field, MarcRecord, Subfield } from '../../record/record';
import { strictUtf8 } from '../decodeText';
import {
  CODING_AT,
  DELIMITER,
  ENTRY_LENGTH,
  FIELD_END,
  FIELD_TERMINATOR,
  LEADER_LENGTH,
  numberAt,
  TAGS,
} from './layout';

const LEADER = /^\d{5}[ -~]{4}[ a]22\d{5}[ -~]{3}4500/;
/** Control characters, and the noncharacters or their leading halves. */
const SUSPECT = /[\0-\x1d\ufdd0-\ufdef\ufffe\uffff\udffe\udfff]/;

function isPrintable(code: number, lowest: number): boolean {
  return code >= lowest && code <= 0x7e;
}

/** The fields' tags and text in one pass. `delimiter` runs ahead, so that no stretch of the record is searched twice. */
function soundFields(bytes: Uint8Array, text: string, base: number): Field[] | undefined {
  const fields: Field[] = [];
  let byte = base;
  let at = base;
  let delimiter = text.indexOf(DELIMITER, at);
  for (let entry = LEADER_LENGTH; entry < base - 1; entry += ENTRY_LENGTH) {
    const number = numberAt(bytes, entry, 3);
    const tag = TAGS[number];
    const length = numberAt(bytes, entry + 3, 4);
    if (tag === undefined || !(length > 0) || base + numberAt(bytes, entry + 7, 5) !== byte) return undefined;
    byte += length;
    const end = text.indexOf(FIELD_TERMINATOR, at);
    if (bytes[byte - 1] !== FIELD_END || end < 0) return undefined;
    if (number < 10) {
      if (delimiter >= 0 && delimiter < end) return undefined;
      fields.push({ tag, value: text.slice(at, end) });
    } else {
      if (delimiter !== at + 2) return undefined;
      if (!isPrintable(text.charCodeAt(at), 0x20) || !isPrintable(text.charCodeAt(at + 1), 0x20)) return undefined;
      const subfields: Subfield[] = [];
      while (delimiter >= 0 && delimiter < end) {
        const code = delimiter + 1;
        if (!isPrintable(text.charCodeAt(code), 0x21)) return undefined;
        delimiter = text.indexOf(DELIMITER, code);
        const stop = delimiter >= 0 && delimiter < end ? delimiter : end;
        subfields.push({ code: text.charAt(code), value: text.slice(code + 1, stop) });
      }
      fields.push({ tag, ind1: text.charAt(at), ind2: text.charAt(at + 1), subfields });
    }
    at = end + 1;
  }
  return byte === bytes.length && at === text.length ? fields : undefined;
}

/** The quick way, for a faultless record in UTF-8 or ASCII, as nearly all are. Anything else gives undefined. */
export function readSound(bytes: Uint8Array): MarcRecord | undefined {
  const base = numberAt(bytes, 12, 5);
  if (numberAt(bytes, 0, 5) !== bytes.length + 1 || base % ENTRY_LENGTH !== 1) return undefined;
  if (bytes[base - 1] !== FIELD_END) return undefined;
  const text = strictUtf8(bytes);
  if (text === undefined || !LEADER.test(text) || SUSPECT.test(text)) return undefined;
  if (text[CODING_AT] !== 'a' && (text.length < bytes.length || /&#x/i.test(text))) return undefined;
  const fields = soundFields(bytes, text, base);
  return fields && { leader: text.slice(0, LEADER_LENGTH), fields };
}

import { findUnwritable } from '../../rules/unwritable';
import { byteText, hexBytes } from '../bytes';
import type { Notice } from '../readItem';
import { escapeAt } from './escape';
import { ANSEL, ASCII, CONTROLS, EAST_ASIAN, ESCAPE, REFERENCE, type Sets } from './sets';

export interface Decoded {
  readonly text: string;
  readonly notices: Notice[];
}

const AMPERSAND = 0x26;
const DELIMITER = 0x1f;

/** A reference to something that no record can hold stays as the text it is. */
function referenceAt(bytes: Uint8Array, at: number): { text: string; length: number } | undefined {
  const match = REFERENCE.exec(byteText(bytes.subarray(at, at + 10)));
  const point = parseInt(match?.[1] ?? '', 16);
  if (match?.index !== 0 || point > 0x10ffff) return undefined;
  const text = String.fromCodePoint(point);
  return findUnwritable(text, '') ? undefined : { text, length: match[0].length };
}

/** Up to three bytes, stopping short of a control so that a character cut in two cannot swallow a delimiter. */
function wideCodeAt(bytes: Uint8Array, at: number): { code: number; length: number } {
  let code = 0;
  let length = 0;
  for (; length < 3 && (bytes[at + length] ?? 0) >= 0x20; length++) {
    code = (code << 8) | ((bytes[at + length] ?? 0) & 0x7f);
  }
  return { code, length };
}

export function decode(sets: Sets, bytes: Uint8Array, tag?: string): Decoded {
  const unknown: string[] = [];
  let badEscapes = 0;
  let [lower, upper] = [ASCII, ANSEL];
  let text = '';
  let marks = '';
  for (let at = 0, length; at < bytes.length; at += length) {
    const byte = bytes[at] ?? 0;
    length = 1;
    if (byte === ESCAPE) {
      const escape = escapeAt(bytes, at);
      if (!escape) badEscapes++;
      else if (escape.upper) upper = escape.set;
      else lower = escape.set;
      length = escape?.length ?? 1;
      continue;
    }
    if (byte < 0x20) {
      text += marks + String.fromCharCode(byte);
      marks = '';
      // Each subfield, field and line starts afresh.
      if (byte >= 0x1d || byte === 0x0a) [lower, upper] = [ASCII, ANSEL];
      // A subfield code is no diacritic, whatever its byte.
      if (byte === DELIMITER && (bytes[at + 1] ?? 0) > 0x7f) text += String.fromCharCode(bytes[at + length++] ?? 0);
      continue;
    }
    const set = byte < 0x80 ? lower : upper;
    let found: string | undefined;
    if (byte === 0x20 || (byte < 0x7f && set === ASCII)) {
      const reference = byte === AMPERSAND ? referenceAt(bytes, at) : undefined;
      found = reference?.text ?? String.fromCharCode(byte);
      length = reference?.length ?? 1;
    } else if (byte >= 0x80 && byte <= 0xa0) found = CONTROLS.get(byte);
    else {
      let code = byte & 0x7f;
      if (set === EAST_ASIAN) ({ code, length } = wideCodeAt(bytes, at));
      const character = sets.get(set)?.get(code);
      if (character?.combining) {
        marks += character.text;
        continue;
      }
      found = character?.text;
    }
    if (found === undefined) unknown.push(hexBytes(bytes.subarray(at, at + length)));
    text += (found ?? '\ufffd') + marks;
    marks = '';
  }
  return { text: text + marks, notices: noticesOf(unknown, badEscapes, tag) };
}

function noticesOf(unknown: readonly string[], badEscapes: number, tag?: string): Notice[] {
  const notices: Notice[] = [];
  const place = tag ? `Field ${tag}` : 'The text';
  if (badEscapes > 0) {
    const message = `${place} had an escape that names no MARC-8 character set; what follows it was kept as text.`;
    notices.push({ severity: 'warning', rule: 'bad-escape', tag, message });
  }
  if (unknown.length > 0) {
    const codes = unknown.slice(0, 20).join(', ') + (unknown.length > 20 ? ' …' : '');
    const message = `${place} has codes that MARC-8 does not define (hex ${codes}); each is shown as \ufffd.`;
    notices.push({ severity: 'warning', rule: 'bad-marc8', tag, message });
  }
  return notices;
}

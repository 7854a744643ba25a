import { hexBytes } from '../bytes';
import type { Notice } from '../readItem';
import { characterAt } from './character';
import { escapeAt } from './escape';
import { joinHalves } from './halves';
import { ANSEL, ASCII, ESCAPE, type Sets } from './sets';

export interface Decoded {
  readonly text: string;
  readonly notices: Notice[];
}

const DELIMITER = 0x1f;

export function decode(sets: Sets, bytes: Uint8Array, tag?: string): Decoded {
  const unknown: string[] = [];
  let badEscapes = 0;
  let strayed = '';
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
    const found = characterAt(sets, byte < 0x80 ? lower : upper, bytes, at);
    length = found.length;
    if (found.combining) {
      marks += found.text;
      continue;
    }
    if (found.strayed) strayed += found.text;
    if (found.text === undefined) unknown.push(hexBytes(bytes.subarray(at, at + length)));
    text += (found.text ?? '\ufffd') + marks;
    marks = '';
  }
  return { text: joinHalves(text + marks), notices: noticesOf(unknown, badEscapes, strayed, tag) };
}

function noticesOf(unknown: readonly string[], badEscapes: number, strayed: string, tag?: string): Notice[] {
  const notices: Notice[] = [];
  const place = tag ? `Field ${tag}` : 'The text';
  if (badEscapes > 0) {
    const message = `${place} had an escape that names no MARC-8 character set; what follows it was kept as text.`;
    notices.push({ severity: 'warning', rule: 'bad-escape', tag, message });
  }
  if (strayed) {
    const message = `${place} lacked an escape back to ASCII; “${strayed.slice(0, 40)}” was read as if it had one.`;
    notices.push({ severity: 'warning', rule: 'bad-escape', tag, message });
  }
  if (unknown.length > 0) {
    const codes = unknown.slice(0, 20).join(', ') + (unknown.length > 20 ? ' …' : '');
    const message = `${place} has codes that MARC-8 does not define (hex ${codes}); each is shown as \ufffd.`;
    notices.push({ severity: 'warning', rule: 'bad-marc8', tag, message });
  }
  return notices;
}

import { byteText, joinBytes, UTF8_CHARACTER } from '../bytes';
import { escapeAt } from '../marc8/escape';
import type { Marc8 } from '../marc8/marc8';
import { ASCII, EAST_ASIAN, ESCAPE } from '../marc8/sets';
import type { Piece, Span } from './anatomy';
import { byteCount, hexOf, isPrintable } from './glyphs';

export const STRAY_BYTE = 'Stray byte';

const UTF8_HERE = new RegExp(UTF8_CHARACTER.source, 'y');
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

function character(bytes: Uint8Array, span: Span, text: string, charset: string): Piece {
  const hex = hexOf(bytes.subarray(span.start, span.end));
  const point = text.codePointAt(0);
  if (point === undefined || point === 0xfffd || point < 0x20 || point === 0x7f) {
    return { ...span, kind: 'character', name: STRAY_BYTE, meaning: `Hex ${hex} is no character in ${charset}.` };
  }
  const code = `U+${point.toString(16).toUpperCase().padStart(4, '0')}`;
  const meaning = `${code}, written in ${charset} as ${byteCount(span.end - span.start)}: hex ${hex}.`;
  if (/^\p{M}/u.test(text)) {
    const side = charset === 'UTF-8' ? 'after' : 'before';
    return {
      ...span,
      kind: 'character',
      name: 'Diacritic',
      reads: `◌${text}`,
      meaning: `${meaning} It comes ${side} its letter.`,
    };
  }
  return { ...span, kind: 'character', name: 'Character', meaning, reads: /\p{C}/u.test(text) ? undefined : text };
}

/** The text of one subfield: runs of ASCII, and each other character by itself. Without `marc8` it is UTF-8. */
export function textPieces(
  bytes: Uint8Array,
  { start, end }: Span,
  label: Pick<Piece, 'name' | 'meaning'>,
  marc8?: Marc8,
): Piece[] {
  const pieces: Piece[] = [];
  const within = bytes.subarray(0, end);
  const escapes: [lower: Uint8Array, upper: Uint8Array] = [new Uint8Array(), new Uint8Array()];
  let set = ASCII;
  for (let at = start; at < end; at = pieces.at(-1)?.end ?? end) {
    const byte = bytes[at] ?? 0;
    const span = (length: number): Span => ({ start: at, end: Math.min(end, at + length) });
    const escape = marc8 && byte === ESCAPE ? escapeAt(within, at) : undefined;
    if (escape) {
      escapes[escape.upper ? 1 : 0] = bytes.subarray(at, at + escape.length);
      if (!escape.upper) set = escape.set;
      const meaning = `Changes ${escape.set === ASCII ? 'back to ASCII' : 'to another of MARC-8’s character sets'}.`;
      pieces.push({ ...span(escape.length), kind: 'mark', name: 'Escape sequence', meaning });
    } else if (isPrintable(byte) && (set === ASCII || byte === 0x20)) {
      let length = 1;
      while (set === ASCII && isPrintable(within[at + length] ?? 0)) length++;
      pieces.push({ ...span(length), kind: 'text', ...label });
    } else if (marc8) {
      const own = span(set === EAST_ASIAN && isPrintable(byte) ? 3 : 1);
      const { text } = marc8.decode(joinBytes([...escapes, bytes.subarray(at, own.end)]));
      pieces.push(character(bytes, own, text, 'MARC-8'));
    } else {
      UTF8_HERE.lastIndex = 0;
      const own = span(UTF8_HERE.exec(byteText(within.subarray(at, at + 4)))?.[0].length ?? 1);
      pieces.push(character(bytes, own, utf8.decode(bytes.subarray(at, own.end)), 'UTF-8'));
    }
  }
  return pieces;
}

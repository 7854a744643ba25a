import { findUnwritable } from '../../rules/unwritable';
import { byteText } from '../bytes';
import { ASCII, CONTROLS, EAST_ASIAN, REFERENCE, type Sets } from './sets';

export interface Found {
  /** Absent when the bytes mean nothing. */
  readonly text?: string;
  readonly length: number;
  readonly combining?: boolean;
  /** Read as ASCII, though the escape back to ASCII was missing. */
  readonly strayed?: boolean;
}

const AMPERSAND = 0x26;

/** Punctuation that some library systems write among East Asian characters, under codes of their own. */
const VENDOR_CODES: Readonly<Record<string, string>> = {
  '! =': '…',
  '! @': '“',
  '\x7f \x14': '—',
  '\x7f \x19': '’',
  '\x7f  ': '”',
  '\x7f!"': '™',
};

/** A reference to something that no record can hold stays as the text it is. */
function referenceAt(bytes: Uint8Array, at: number): Found | undefined {
  const match = REFERENCE.exec(byteText(bytes.subarray(at, at + 10)));
  const point = parseInt(match?.[1] ?? '', 16);
  if (match?.index !== 0 || point > 0x10ffff) return undefined;
  const text = String.fromCodePoint(point);
  return findUnwritable(text, '') ? undefined : { text, length: match[0].length };
}

/** How many East Asian characters are looked at to find the step again. */
const LOOK_AHEAD = 4;

/** How many known characters stand in a row from here. A row that ends where the text does counts in full. */
function knownRun(sets: Sets, bytes: Uint8Array, at: number): number {
  for (let run = 0; run < LOOK_AHEAD; run++) {
    const [first = 0, second = 0, third = 0] = bytes.subarray(at + 3 * run, at + 3 * run + 3);
    if (first <= 0x20) return LOOK_AHEAD;
    if (!sets.get(EAST_ASIAN)?.has(((first << 16) | (second << 8) | third) & 0x7f7f7f)) return run;
  }
  return LOOK_AHEAD;
}

/** A character that has lost a byte must not put all that follow out of step. */
function unknownLength(sets: Sets, bytes: Uint8Array, at: number): number {
  const runs = [3, 2, 1].map((length) => ({ length, run: knownRun(sets, bytes, at + length) }));
  // One known character may be chance.
  return runs.find(({ run }) => run > 1 && runs.every((other) => run >= other.run))?.length ?? 3;
}

function eastAsianAt(sets: Sets, bytes: Uint8Array, at: number): Found {
  let code = 0;
  let length = 0;
  // A character cut in two must not swallow a delimiter.
  for (; length < 3 && (bytes[at + length] ?? 0) >= 0x20; length++) {
    code = (code << 8) | ((bytes[at + length] ?? 0) & 0x7f);
  }
  const character = sets.get(EAST_ASIAN)?.get(code);
  if (character) return { text: character.text, length };
  const three = byteText(bytes.subarray(at, at + 3));
  if (VENDOR_CODES[three]) return { text: VENDOR_CODES[three], length: 3 };
  if (/^[,.:;/=)\]](?![!-~])/.test(three)) return { text: three.charAt(0), length: 1, strayed: true };
  return { length: length < 3 ? length : unknownLength(sets, bytes, at) };
}

/** The character that starts here, in the set that has this half of the code. */
export function characterAt(sets: Sets, set: string, bytes: Uint8Array, at: number): Found {
  const byte = bytes[at] ?? 0;
  if (byte === 0x20 || (byte < 0x80 && set === ASCII)) {
    return (byte === AMPERSAND && referenceAt(bytes, at)) || { text: String.fromCharCode(byte), length: 1 };
  }
  if (byte >= 0x80 && byte <= 0xa0) return { text: CONTROLS.get(byte), length: 1 };
  if (set === EAST_ASIAN) return eastAsianAt(sets, bytes, at);
  const character = sets.get(set)?.get(byte & 0x7f);
  if (!character && byte < 0x7f) return { text: String.fromCharCode(byte), length: 1, strayed: true };
  return { text: character?.text, length: 1, combining: character?.combining };
}

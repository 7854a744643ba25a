import { byteText } from '../bytes';

/** The block length and record length, which only IBM's tape system read, and which may be binary. */
export const TAPE_WORDS = 8;

/** Card number, supplement, type of main entry, form of work and five indicators. MARC I has no terminators to go by. */
export const OPENING = /[A-Za-z ]{3}\d{8}[\d ][A-Z][MS][X ]{5}/;
export const OPENING_LENGTH = 19;

/** EBCDIC's printable ASCII characters, by the code that each run begins at. */
const EBCDIC_RUNS: Readonly<Record<number, string>> = {
  0x00: '\0',
  0x25: '\n',
  0x40: ' ',
  0x4b: '.<(+|&',
  0x5a: '!$*);',
  0x60: '-/',
  0x6b: ',%_>?',
  0x79: '`:#@\'="',
  0x81: 'abcdefghi',
  0x91: 'jklmnopqr',
  0xa1: '~stuvwxyz',
  0xba: '[]',
  0xc0: '{ABCDEFGHI',
  0xd0: '}JKLMNOPQR',
  0xe0: '\\',
  0xe2: 'STUVWXYZ',
  0xf0: '0123456789',
};

const EBCDIC = new Map(
  Object.entries(EBCDIC_RUNS).flatMap(([first, run]) =>
    [...run].map((each, at) => [Number(first) + at, each] as const),
  ),
);

/** Added to an EBCDIC byte that has no known character, so that it keeps its place and its value. */
export const UNKNOWN_BYTE = 0xf700;

function ebcdicText(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => EBCDIC.get(byte) ?? String.fromCharCode(UNKNOWN_BYTE + byte)).join('');
}

/** Each turns a tape's bytes into one character each. */
export const DECODERS = { ASCII: byteText, EBCDIC: ebcdicText } as const;
export type Coding = keyof typeof DECODERS;

/** The character set of this tape, if it is MARC I. */
export function codingOf(head: Uint8Array): Coding | undefined {
  const opens = new RegExp(`^.{0,${TAPE_WORDS}}${OPENING.source}`, 's');
  // Any record will do, so that a damaged first one does not condemn the tape.
  const whole = new RegExp(`${OPENING.source}.{77}\\d{9}`, 's');
  const sample = head.subarray(0, 8192);
  return (['ASCII', 'EBCDIC'] as const).find((coding) => {
    const text = DECODERS[coding](sample);
    return opens.test(text) || (whole.test(text) && !/[\t\x1e]|[<=]LDR|<\?xml/.test(text.replace(/.\0\0/gs, '')));
  });
}

export function looksLikeMarc1(head: Uint8Array): boolean {
  return codingOf(head) !== undefined;
}

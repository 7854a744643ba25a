/** A Library of Congress card number, taken apart. */
export interface CardNumber {
  /** Up to three letters, in lower case. */
  readonly prefix: string;
  /** The year and a six-digit serial: 8 digits, or 10 from 2001. */
  readonly digits: string;
  /** The digit of a dashed-on supplement, or empty. */
  readonly supplement: string;
  /** What follows, each part behind a slash: `/CD`, `/r68`. */
  readonly suffix: string;
}

const PREFIX = /^([a-z]{0,3})[ -]*(?=\d)/i;
const HYPHENATED = /^(20\d\d|\d{1,2}) ?- ?(\d{1,6})(?!\d)/;
const NORMALIZED = /^(?:(20\d{8})|(\d{8})(\d)?)(?!\d)/;
/** Slashed parts, a revision mark, or the stars and daggers that LC printed after some numbers. */
const SUFFIX = /^(?:\/.*|(?:rev(?:ised)?\b|r\d).*|[*†‡]+.*)?$/i;

function readDigits(text: string): { digits: string; supplement: string; rest: string } | undefined {
  const hyphenated = HYPHENATED.exec(text);
  if (hyphenated) {
    const [all, year = '', serial = ''] = hyphenated;
    return { digits: year.padStart(2, '0') + serial.padStart(6, '0'), supplement: '', rest: text.slice(all.length) };
  }
  const normalized = NORMALIZED.exec(text);
  if (!normalized) return undefined;
  const [all, long, short = '', supplement = ''] = normalized;
  return { digits: long ?? short, supplement, rest: text.slice(all.length) };
}

/** Reads a card number as printed (`agr 25-1034 rev`) or as filed (`agr25001034 /rev`). */
export function parseCardNumber(text: string): CardNumber | undefined {
  const plain = text
    .replace(/[\p{Pd}−]+/gu, '-')
    .replace(/\s+/g, ' ')
    .trim();
  const prefix = PREFIX.exec(plain);
  const number = prefix && readDigits(plain.slice(prefix[0].length));
  if (!number) return undefined;
  const letters = (prefix[1] ?? '').toLowerCase();
  const suffix = number.rest.trim();
  if (!SUFFIX.test(suffix) || (number.digits.length === 10 && letters.length > 2)) return undefined;
  return {
    prefix: letters,
    digits: number.digits,
    supplement: number.supplement,
    suffix: suffix === '' || suffix.startsWith('/') ? suffix : `/${suffix}`,
  };
}

/** The number as field 001 holds it: twelve characters, then any suffix. */
export function toControlNumber({ prefix, digits, supplement, suffix }: CardNumber): string {
  if (digits.length === 10) return prefix.padEnd(2) + digits + suffix;
  return prefix.padEnd(3) + digits + (supplement || ' ') + suffix;
}

/** The number as the foot of a card shows it. A supplement shares the number of its main work. */
export function printedCardNumber({ prefix, digits, suffix }: CardNumber): string {
  const letters = prefix.length === 3 ? prefix.charAt(0).toUpperCase() + prefix.slice(1) : prefix.toUpperCase();
  const serial = Number(digits.slice(-6)) || '00000';
  return `${letters} ${digits.slice(0, -6)}-${serial}${suffix.replace(/^\/(?=[*†‡])/, '').replace(/^\/(?=rev)/i, ' ')}`.trim();
}

export interface BookNumber {
  /** Bare digits, and a capital X where that is the check digit. */
  readonly number: string;
  /** What followed the number, such as "(pbk.)". */
  readonly qualifier: string;
  readonly kind: 'sbn' | 'isbn10' | 'isbn13';
  readonly valid: boolean;
  /** The check digit that the other digits call for. */
  readonly rightCheckDigit: string;
}

const LABEL = /^\s*(?:I?SBN(?:-?1[03](?=[:\s]))?\s*:?\s*)?/i;
const DIGITS = /^\d(?:[\s\p{Pd}]*\d)*(?:[\s\p{Pd}]*X(?!\p{L}))?/iu;
const KINDS: Readonly<Record<number, BookNumber['kind']>> = { 9: 'sbn', 10: 'isbn10', 13: 'isbn13' };

function checkDigit(body: string): string {
  const modulus = body.length === 12 ? 10 : 11;
  let sum = 0;
  for (let at = 0; at < body.length; at++) {
    const weight = modulus === 11 ? body.length + 1 - at : at % 2 ? 3 : 1;
    sum += (body.charCodeAt(at) - 0x30) * weight;
  }
  return '0123456789X'.charAt((modulus - (sum % modulus)) % modulus);
}

function readWhole(keyed: string, qualifier: string): BookNumber | undefined {
  const number = keyed.toUpperCase().replace(/[^\dX]/g, '');
  const kind = KINDS[number.length];
  if (!kind) return undefined;
  const rightCheckDigit = checkDigit(number.slice(0, -1));
  return { number, qualifier: qualifier.trim(), kind, valid: number.endsWith(rightCheckDigit), rightCheckDigit };
}

/** Reads an SBN or ISBN as printed. Undefined when the text does not start with 9, 10 or 13 digits. */
export function readBookNumber(text: string): BookNumber | undefined {
  const rest = text.replace(LABEL, '');
  const keyed = DIGITS.exec(rest)?.[0] ?? '';
  const after = rest.slice(keyed.length);
  // The last group may open the qualifier instead, as in "0306406152 25/-" or "0306406152 2 v."
  const lastGroup = after.trim() === '' ? -1 : keyed.search(/\s+\d+$/);
  const whole = readWhole(keyed, after);
  const shorter = lastGroup > 0 ? readWhole(keyed.slice(0, lastGroup), rest.slice(lastGroup)) : undefined;
  return !whole?.valid && shorter?.valid ? shorter : whole;
}

/** An SBN becomes an ISBN by a leading zero, which leaves its check digit right. An ISBN is left alone. */
export function toIsbn(sbn: string): string {
  return sbn.length === 9 ? `0${sbn}` : sbn;
}

import { withPositions } from '../../record/record';
import type { Edition } from './edition';

/** The edition's tags for `marc2`'s control fields. */
export const CONTROL_TAGS: Readonly<Record<Edition, Readonly<Record<string, string>>>> = {
  'marc2-1968': { '001': '000', '008': '001', '002': '002' },
  'marc2-supplement': Object.fromEntries(['001', '002', '003', '005', '006', '007', '008'].map((tag) => [tag, tag])),
};

/** Changes the case of ASCII letters only, so that no position moves. */
export function inCapitals(codes: string): string {
  return codes.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

export function inSmallLetters(codes: string): string {
  return codes.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** A card number gains the blank that waits for a check digit. Any other number stays as it is. */
export function writeControlNumber(value: string): string {
  return /^[a-z ]{3}\d{8}[\d ]/.test(value) ? `${inCapitals(value.slice(0, 11))} ${value.slice(11)}` : value;
}

export function readControlNumber(data: string): { readonly value: string; readonly checkDigit: string } {
  if (!/^[A-Za-z ]{3}\d{8}[\dX ][\d ]/.test(data)) return { value: data, checkDigit: '' };
  return { value: inSmallLetters(data.slice(0, 11)) + data.slice(12), checkDigit: data.charAt(11).trim() };
}

/** yymmdd to ddmmyy, and back. */
function turned(fixed: string): string {
  return fixed.slice(4, 6) + fixed.slice(2, 4) + fixed.slice(0, 2) + fixed.slice(6);
}

/**
 * The 41 characters, with noughts for the writer to count the directory into.
 * The language is blank when the language field, whose first code is `listed`, has it.
 */
export function writeFixedField(value: string, listed: string | undefined): string {
  const codes = value.padEnd(38).slice(0, 38);
  return `000${inCapitals(turned(codes.slice(35) === listed ? withPositions(codes, 35, '   ') : codes))}`;
}

export function readFixedField(data: string, listed = '   '): string {
  const codes = turned(data.padEnd(41).slice(3, 41));
  const answers = codes.slice(28, 35).replaceAll(' ', '0');
  return inSmallLetters(codes.slice(0, 28) + answers + (codes.slice(35).trim() ? codes.slice(35) : listed)).padEnd(40);
}

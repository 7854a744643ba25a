import type { ControlField } from '../../record/record';
import type { Finding, Repair } from '../finding';
import type { Position } from '../marc21/positions';
import { atPositions, choices, error, replaceText, shown, warning, type TextSpot } from './report';

/** Running time, bit depth and the like: a number in which a hyphen stands for an unknown digit. */
const NUMBER = /^(?:[\d-]+|nnn|mmm|\|+)$/;
export const NUMBERS = new Set(['Running time', 'Image bit depth', 'Reduction ratio', 'Film inspection date']);
/** OCLC's own encoding levels, which much of the world's copy carries. */
const OCLC_LEVELS = /[EIJKLM]/;
const MOST_CHOICES = 16;

export function spotOf(field: ControlField | undefined, from: number, to: number): TextSpot {
  return field ? atPositions(field, from, to) : { tag: 'LDR', from, to };
}

function placeOf({ tag, from, to }: TextSpot): string {
  const digits = (at: number): string => String(at).padStart(2, '0');
  return `${tag === 'LDR' ? 'leader' : tag}/${digits(from)}${to > from + 1 ? `-${digits(to - 1)}` : ''}`;
}

function notCoded(spot: TextSpot): Repair {
  return replaceText(spot, '|'.repeat(spot.to - spot.from), 'Mark it as not coded');
}

function wrongCode(
  code: string,
  { name, codes = new Map<string, string>(), obsolete }: Position,
  spot: TextSpot,
): Finding {
  const element = `${name} (${placeOf(spot)})`;
  const advice = `Use ${codes.size > MOST_CHOICES ? `one of ${[...codes.keys()].map((each) => each.trim() || 'blank').join(', ')}` : choices(codes)}.`;
  if (obsolete?.includes(code))
    return warning('obsolete-code', spot, `${element} is ${shown(code)}, now obsolete. ${advice}`);
  if (spot.field && !code.trim()) return warning('fixed-blank', spot, `${element} is blank. ${advice}`, notCoded(spot));
  const meant = [code.toLowerCase(), code.replace(/o/i, '0').replace('l', '1')].find((each) => codes.has(each));
  const message = `${element} cannot be ${shown(code)}. ${advice}`;
  return error(spot.field ? 'fixed-code' : 'leader-code', spot, message, meant ? replaceText(spot, meant) : undefined);
}

function checkUncoded(text: string, { name, start, length }: Position, field: ControlField, found: Finding[]): void {
  if (name === 'Undefined') {
    const code = text.charAt(start);
    if (code === ' ' || code === '|') return;
    const spot = atPositions(field, start, start + 1);
    const message = `${placeOf(spot)} is ${shown(code)}, but the position is no longer used. Leave it blank.`;
    found.push(warning('obsolete-code', spot, message, replaceText(spot, ' ', 'Make it blank')));
  } else if (NUMBERS.has(name)) {
    const number = text.slice(start, start + length);
    if (NUMBER.test(number)) return;
    const spot = atPositions(field, start, start + length);
    const message = `${name} (${placeOf(spot)}) cannot be ${shown(number)}. Use ${length} digits, or hyphens if it is not known.`;
    const padded =
      /^ *\d+ *$/.test(number) && length === 3 ? replaceText(spot, number.trim().padStart(3, '0')) : undefined;
    found.push(
      number.trim()
        ? error('fixed-code', spot, message, padded)
        : warning('fixed-blank', spot, message, notCoded(spot)),
    );
  }
}

/** Holds each element that the text reaches against its codes. Without a field it is the leader, which takes no fill character. */
export function checkPositions(
  text: string,
  positions: readonly Position[],
  found: Finding[],
  field?: ControlField,
): void {
  for (const position of positions) {
    const { start, length, codes, several } = position;
    if (start + length > text.length) return;
    if (!codes) {
      if (field) checkUncoded(text, position, field, found);
      continue;
    }
    const width = several ? 1 : length;
    for (let from = start; from < start + length; from += width) {
      const code = width === 1 ? text.charAt(from) : text.slice(from, from + width);
      if (codes.has(code) || (several && code === ' ')) continue;
      if (field ? code === '|'.repeat(width) : from === 17 && OCLC_LEVELS.test(code)) continue;
      found.push(wrongCode(code, position, spotOf(field, from, from + width)));
    }
  }
}

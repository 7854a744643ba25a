import type { DataField } from '../../record/record';
import type { FieldRule, IndicatorRule } from '../fieldRule';

const FIRST = 1;
const SECOND = 2;
const CODE = 4;
const REPEATS = 8;

/** For each ASCII character, the parts that it may play in a field. */
export type Allowed = Uint8Array;

function valuesOf(rule: IndicatorRule | undefined): string {
  return (!rule || rule.unused ? ' ' : Object.keys(rule.values).join('')) + (rule?.tolerated ?? '');
}

export function allowedIn({ ind1, ind2, subfields }: FieldRule): Allowed {
  const [first, second] = [valuesOf(ind1), valuesOf(ind2)];
  return Uint8Array.from({ length: 128 }, (_, point) => {
    const character = String.fromCharCode(point);
    const subfield = subfields[character];
    const code = !subfield || subfield.obsolete ? 0 : CODE | (subfield.repeatable ? REPEATS : 0);
    return code | (first.includes(character) ? FIRST : 0) | (second.includes(character) ? SECOND : 0);
  });
}

function roleOf(character: string, allowed: Allowed): number {
  return character.length === 1 ? (allowed[character.charCodeAt(0)] ?? 0) : 0;
}

/** A quick pass that clears nearly every field. False means only that the field needs a closer look. */
export function isSound({ ind1, ind2, subfields }: DataField, allowed: Allowed): boolean {
  if (!(roleOf(ind1, allowed) & FIRST) || !(roleOf(ind2, allowed) & SECOND)) return false;
  let seen = 0;
  for (const { code, value } of subfields) {
    const role = roleOf(code, allowed);
    const opening = value.charCodeAt(0);
    if (!(role & CODE) || (!(opening > 0x20 && opening < 0x7f) && !value.trim())) return false;
    if (role & REPEATS) continue;
    // Some digits share a bit with a letter, which costs no more than the closer look.
    const bit = 1 << code.charCodeAt(0);
    if (seen & bit) return false;
    seen |= bit;
  }
  return subfields.length > 0;
}

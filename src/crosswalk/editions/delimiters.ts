import type { Subfield } from '../../record/record';

const DELIMITER = '\x1f';

/** The Report's data: a bare delimiter opens each slot of the pattern. What has no slot runs on after `space`. */
export function writeSlots(subfields: readonly Subfield[], pattern: string, space = ' '): string {
  const slots = pattern.replace('+', '');
  let data = '';
  let slot = -1;
  for (const { code, value } of subfields) {
    const repeats = pattern.endsWith(`${code}+`) && slot >= slots.length - 1;
    const next = repeats ? slot + 1 : slots.indexOf(code, slot + 1);
    if (next >= 0) data += DELIMITER.repeat(next - Math.max(slot, 0)) + value;
    else data += (slot < 0 ? '' : space) + value;
    slot = Math.max(slot, next, 0);
  }
  return data;
}

/** The Report miscounts its own patterns (`Name$$$$Relator`), so a slot past the last is taken for the last. */
export function readSlots(data: string, pattern: string): Subfield[] {
  const slots = pattern.replace('+', '');
  return data
    .split(DELIMITER)
    .map((value, slot) => ({ code: slots.charAt(Math.min(slot, slots.length - 1)), value }))
    .filter(({ value }) => value !== '');
}

/** The Supplement's data, in which each delimiter has a code. */
export function writeCoded(subfields: readonly Subfield[]): string {
  return subfields.map(({ code, value }) => DELIMITER + code + value).join('');
}

/** Text before the first delimiter is ‡a. */
export function readCoded(data: string): Subfield[] {
  return (data.startsWith(DELIMITER) ? data : `${DELIMITER}a${data}`)
    .split(DELIMITER)
    .filter((part) => part !== '')
    .map((part) => ({ code: part.charAt(0), value: part.slice(1) }));
}

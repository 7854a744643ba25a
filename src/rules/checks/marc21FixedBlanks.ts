import type { ControlField } from '../../record/record';
import type { Finding } from '../finding';
import type { Position } from '../marc21/positions';
import { NUMBERS, spotOf } from './marc21FixedCodes';
import { replaceText, shown, warning } from './report';

/** What manuals print, and other systems export, for a blank. */
const STAND_IN = /[#\\^_ƀ*-]/;

/** The text with real blanks, so that one habit draws one problem and not twenty. */
export function withRealBlanks(
  text: string,
  positions: readonly Position[],
  found: Finding[],
  field?: ControlField,
): string {
  if (!STAND_IN.test(text)) return text;
  const inNumber = (at: number): boolean =>
    positions.some(({ name, start, length }) => NUMBERS.has(name) && at >= start && at < start + length);
  const typed = [...text.matchAll(new RegExp(STAND_IN, 'g'))].filter(
    ({ 0: mark, index }) => mark !== '-' || !inNumber(index),
  );
  const [first, last] = [typed[0], typed.at(-1)];
  if (!first || !last) return text;
  const characters = text.split('');
  for (const { index } of typed) characters[index] = ' ';
  const blanked = characters.join('');
  const spot = spotOf(field, first.index, last.index + 1);
  const message = `${field ? `Field ${field.tag}` : 'The leader'} has ${shown(first[0])} where a blank is meant. Use a real blank.`;
  found.push(warning('typed-blank', spot, message, replaceText(spot, blanked.slice(spot.from, spot.to), 'Use blanks')));
  return blanked;
}

import type { ControlField } from '../../record/record';
import type { Finding } from '../finding';
import { isDay } from './marc2Dates';
import { atField, atPositions, error, replaceText, shown, warning } from './report';

const YEAR = /^(?:[\du]{4}| {4}|\|{4})$/;
/** Date 2 of a detailed date is a month, and a day if there is one. */
const MONTH = /^[\du]{2} {2}$/;
const TIMESTAMP = /^\d\d(\d{6})(?:[01]\d|2[0-3])[0-5]\d[0-5]\d\.\d$/;

export function checkTimestamp(field: ControlField, found: Finding[]): void {
  if (isDay(TIMESTAMP.exec(field.value)?.[1] ?? '')) return;
  const message = `Field 005 cannot be ${shown(field.value)}. It is a real day and time, written yyyymmddhhmmss.f.`;
  found.push(error('fixed-date', atField(field), message));
}

/** What is odd about two well-formed dates under their type, and where the element at fault starts. */
function disagreement(type: string, first: string, second: string): [from: number, message: string] | undefined {
  if (!first.trim() && 'cdeikmpqrstu'.includes(type))
    return [7, `Type of date ${type} needs a first date. Use u for each unknown digit, or type n.`];
  if (second === '||||') return undefined;
  if (type === 's' && second.trim())
    return [11, 'Type of date s (single) takes no second date. Use t, r, m or q for two.'];
  if (!second.trim() && 'deikmpqrt'.includes(type))
    return [11, `Type of date ${type} needs a second date. Use uuuu if it is not known, or type s for a single date.`];
  if ('dikmq'.includes(type) && Number(second) < Number(first))
    return [11, `With type of date ${type} the earlier date comes first.`];
  if (type === 'r' && Number(second) > Number(first))
    return [11, 'With type of date r the reprint’s date comes first, then the original’s.'];
  return undefined;
}

function isYear(text: string, from: 7 | 11, field: ControlField, found: Finding[]): boolean {
  const year = text.slice(from, from + 4);
  if (YEAR.test(year) || (from === 11 && text[6] === 'e' && MONTH.test(year))) return true;
  const spot = atPositions(field, from, from + 4);
  const meant = /^\d+[ ?xU]+$/.test(year) ? year.replace(/\D/g, 'u') : undefined;
  const message = `Date ${from === 7 ? 1 : 2} cannot be ${shown(year)}. Use four digits, with u for each that is not known: 19uu.`;
  found.push(error('fixed-date', spot, message, meant ? replaceText(spot, meant) : undefined));
  return false;
}

/** `text` is the 008 with real blanks. */
export function checkDates(text: string, field: ControlField, found: Finding[]): void {
  const entered = text.slice(0, 6);
  if (!isDay(entered)) {
    const message = `The date entered cannot be ${shown(entered)}. It is a real day, written yymmdd.`;
    found.push((entered.trim() ? error : warning)('fixed-date', atPositions(field, 0, 6), message));
  }
  const first = isYear(text, 7, field, found);
  const odd =
    isYear(text, 11, field, found) && first && disagreement(text.charAt(6), text.slice(7, 11), text.slice(11, 15));
  if (odd) found.push(warning('date-key', atPositions(field, odd[0], odd[0] + 4), odd[1]));
}

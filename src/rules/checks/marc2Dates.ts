import { controlField, type ControlField, type MarcRecord } from '../../record/record';
import type { Finding } from '../finding';
import { atPositions, error, shown, warning } from './report';

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function isDay(yymmdd: string): boolean {
  if (!/^\d{6}$/.test(yymmdd)) return false;
  const date = Number(yymmdd);
  const month = Math.floor(date / 100) % 100;
  const leapDay = month === 2 && Math.floor(date / 10_000) % 4 === 0 ? 1 : 0;
  return date % 100 >= 1 && date % 100 <= (DAYS_IN_MONTH[month - 1] ?? 0) + leapDay;
}

/** What is odd about two well-formed dates under their key, and the position of the element at fault. */
function disagreement(key: string, first: string, second: string): [from: number, to: number, string] | undefined {
  if (key === ' ') return [6, 7, 'No date key is given. Use s for a single date, or n if the date is not known.'];
  if (key === 'n') return first || second ? [6, 7, 'Date key n (not known) takes no dates.'] : undefined;
  if (!first) return [7, 11, `Date key ${key} needs a first date. Use n if the date is not known.`];
  if (key === 's' && second) return [11, 15, 'Date key s (single) takes no second date. Use c, r, m or q for two.'];
  if ('cmq'.includes(key) && !second) return [11, 15, `Date key ${key} needs a second date. Use s for a single date.`];
  if ('mq'.includes(key) && second < first) return [11, 15, `With date key ${key} the earlier date comes first.`];
  if (key === 'r' && second > first)
    return [11, 15, 'With date key r the reprint’s date comes first, then the original’s.'];
  return undefined;
}

/** The year at a position: empty when blank, and undefined when it is no year. */
function readYear(field: ControlField, from: number, found: Finding[]): string | undefined {
  const year = field.value.slice(from, from + 4);
  if (/^(?:\d{4}| {4})$/.test(year)) return year.trim();
  const message = `Date ${from === 7 ? 1 : 2} cannot be ${shown(year)}. Use four digits, or leave it blank.`;
  found.push(error('fixed-date', atPositions(field, from, from + 4), message));
  return undefined;
}

export function checkMarc2Dates(record: MarcRecord, found: Finding[]): void {
  const field = controlField(record, '008');
  if (field?.value.length !== 40) return;
  const entered = field.value.slice(0, 6);
  if (!isDay(entered)) {
    const message = `The date entered cannot be ${shown(entered)}. It is a real day, written yymmdd.`;
    found.push(error('fixed-date', atPositions(field, 0, 6), message));
  }
  const first = readYear(field, 7, found);
  const second = readYear(field, 11, found);
  const odd = first !== undefined && second !== undefined && disagreement(field.value.charAt(6), first, second);
  if (odd) found.push(warning('date-key', atPositions(field, odd[0], odd[1]), odd[2]));
}

import { controlField, isDataField, type MarcRecord } from '../../../record/record';
import { COUNTRIES } from '../../codes/countries';
import type { Finding } from '../../finding';
import { atPositions, replaceText, warning } from '../report';
import { hasTag } from './profile';

/** The years that a date may mean, with `u` for a digit that is not known. */
function yearsIn(date: string): string[] {
  const years: string[] = date.match(/(?<!\d)[12]\d(?:\d\d(?!\d)|\d-|--)/g) ?? [];
  return years.map((year) => year.replaceAll('-', 'u'));
}

const agree = (coded: string, year: string): boolean =>
  coded === year || Array.from(coded).every((digit, at) => digit === year[at] || digit === 'u' || year[at] === 'u');

function imprintParts(record: MarcRecord, codes: string): string[] {
  const parts: string[] = [];
  for (const field of record.fields) {
    if ((field.tag !== '260' && field.tag !== '264') || !isDataField(field)) continue;
    for (const { code, value } of field.subfields) if (codes.includes(code)) parts.push(value);
  }
  return parts;
}

const COUNTRY_BY_NAME = new Map(Array.from(COUNTRIES, ([code, name]) => [name, code]));
// Each is also a city, or two places.
for (const name of ['Georgia', 'New York', 'Washington', 'Victoria']) COUNTRY_BY_NAME.delete(name);

/** The country of 008 is that of the first place, where the imprint spells it out: "Lagos, Nigeria". */
export function checkImprintCountry(record: MarcRecord, found: Finding[]): void {
  const fixed = controlField(record, '008');
  const places = imprintParts(record, 'a');
  const name = places.length === 1 ? /^[^,;]+, \[?([^,;:[\]]+?)\]?[ :,]*$/.exec(places[0] ?? '')?.[1] : undefined;
  const code = name && COUNTRY_BY_NAME.get(name);
  if (!code || fixed?.value.length !== 40) return;
  const coded = fixed.value.slice(15, 18).trim();
  const sameNation = code.length === 3 && code[2] === coded[2] && (code.startsWith('xx') || coded.startsWith('xx'));
  if (coded === code || sameNation || !COUNTRIES.has(coded) || [code, coded].includes('at')) return;
  if (hasTag(record, '533', '534')) return;
  const spot = atPositions(fixed, 15, 18);
  const message = `008 gives the country as ${coded}, but the imprint has ${name} (${code}). They should be the same.`;
  found.push(warning('country-mismatch', spot, message, replaceText(spot, code.padEnd(3))));
}

/** Date 1 of 008 is a year that the imprint gives. */
export function checkImprintDate(record: MarcRecord, found: Finding[]): void {
  const fixed = controlField(record, '008');
  // A serial's imprint dates its publishing, and 008 its coverage; other keys date something else too.
  if (fixed?.value.length !== 40 || !'stmr'.includes(fixed.value.charAt(6))) return;
  const coded = fixed.value.slice(7, 11);
  const dates = imprintParts(record, 'cg').join(' ');
  if (/^\d{4}$/.test(coded) && dates.includes(coded)) return;
  const years = yearsIn(dates);
  // A year of another calendar is followed by ours; alone, it cannot be compared.
  const comparable = years.filter((year) => year >= '1450' && year < '2100');
  const [first] = comparable;
  if (!first || coded === '||||' || years.some((year) => agree(coded, year))) return;
  // A reproduction may be coded for its own date, which its note gives.
  if (hasTag(record, '533', '534')) return;
  const spot = atPositions(fixed, 7, 11);
  const message = `008 gives the date as ${coded.trim() || 'blank'}, but the imprint has ${first}. They should be the same.`;
  const repair = new Set(comparable).size === 1 ? replaceText(spot, first) : undefined;
  found.push(warning('date-mismatch', spot, message, repair));
}

import { plainDates } from './plainDates';

export interface DateEvidence {
  /** The imprint's date elements, joined by a space. */
  readonly dates: string;
  readonly imprint: string;
  readonly edition: string;
  readonly notes: readonly string[];
}

export interface DerivedDates {
  /** Single, copyright, not known, reprint, multiple or questionable. */
  readonly key: 's' | 'c' | 'n' | 'r' | 'm' | 'q';
  /** Four digits, or empty for a blank date. */
  readonly date1: string;
  readonly date2: string;
}

const YEAR = /(?<!\d)(?:1[4-9]|20)\d\d(?!\d)/g;
const NO_DATE = /\b(?:n\. ?d|s\. ?[ad]|o\. ?j|b\. ?[gr]|no date|undated|not identified)\b/i;
const SPAN = /(?<!\d)(\d{4}|\d{3}-|\d\d--)(?:\/\d+)? ?- ?c?(\d{4}|\d{3}-|\d{1,2}(?!\d))?/;
const MISSING_DIGITS = /(?<![\d-])(1\d\d|20\d|1\d|20)-(?!\d)/;
const REPRINT = /\b(?:re-?print|reimpres|reimpr\b|ristampa|neudr|nachdr|facsim|faksim)/i;
const EARLIER_ISSUE =
  /^\W*(?:(?:an? |the |this )?(?:[\w-]+,? ){0,3}?(?:reprint(?:ed)?|republication|reissue|reproduction|facsim(?:ile|\.)) (?:of|from)\b|reprint(?:ed)?\b|photo-?(?:offset|repr)|(?:this \w+ (?:was )?)?(?:first|originally|previously) (?:pub|issued|printed|appeared)|original (?:ed|t\.? ?p)|published (?:in .*\bin |in )\d{4}|\d{4} ed\. published)/i;
const PHOTOGRAPHIC_COPY = /^photo-?(?:offset|copy|reproduction)\b/i;

function years(text: string): string[] {
  return text.match(YEAR) ?? [];
}

/** The least or greatest year that `196-` can stand for. */
function filled(year: string, digit: '0' | '9'): string {
  return year.replaceAll('-', '').padEnd(4, digit);
}

/** `67` after 1966 is 1967, and `02` after 1898 is 1902. */
function lastYear(first: string, last: string): string {
  if (last.length === 4) return filled(last, '9');
  const year = Number(first.slice(0, -last.length) + last);
  return String(year < Number(first) ? year + 10 ** last.length : year);
}

function multiple(dates: string): DerivedDates | undefined {
  const [, first, last] = SPAN.exec(dates) ?? [];
  if (!first) return undefined;
  const date1 = filled(first, '0');
  return { key: 'm', date1, date2: last ? lastYear(date1, last) : '9999' };
}

function questionable(dates: string): DerivedDates | undefined {
  const [, from, to] = /(?:between|entre|zwischen) (\d{4}) (?:and|et|y|und) (\d{4}|\d\d)/.exec(dates) ?? [];
  if (from && to) return { key: 'q', date1: from, date2: lastYear(from, to) };
  const known = MISSING_DIGITS.exec(dates)?.[1];
  return known ? { key: 'q', date1: filled(known, '0'), date2: filled(known, '9') } : undefined;
}

/** The year of first publication: empty if the book is a reprint of unknown date, undefined if it is none. */
function originalYear({ imprint, edition, notes }: DateEvidence, year: string): string | undefined {
  const statements = [
    ...[edition, imprint].filter((text) => REPRINT.test(text)),
    ...notes.filter((note) => EARLIER_ISSUE.test(note)),
  ];
  const earliest = years(statements.join(' ')).sort()[0];
  if (earliest && earliest < year) return earliest;
  // "Reprint" in an undated imprint is only a publisher's name.
  return statements.some((text) => text !== imprint && /reprint|neudr|nachdr/i.test(text)) ? '' : undefined;
}

/** Two imprints, the original's and the reprinter's, each end in a date. */
function twoImprints({ dates, imprint }: DateEvidence): DerivedDates | undefined {
  const [first, second] = years(dates);
  if (!first || !second || first >= second) return undefined;
  const between = imprint.slice(imprint.indexOf(first), imprint.lastIndexOf(second));
  if (imprint.includes(dates) || !/\p{Lu}\p{L}{2}/u.test(between)) return undefined;
  // After "i.e." the second imprint corrects a false one.
  return /i\. ?e\./.test(between) ? { key: 's', date1: second, date2: '' } : { key: 'r', date1: second, date2: first };
}

/** The date key and both dates, by the 1968 tables: multiple and questionable dates come before a reprint's. */
export function deriveDates(evidence: DateEvidence): DerivedDates | undefined {
  const dates = plainDates(evidence.dates);
  const ranked = multiple(dates) ?? questionable(dates) ?? twoImprints(evidence);
  if (ranked) return ranked;

  const copyrights = years((dates.match(/c\d{4}/g) ?? []).join(' '));
  const date1 = years(dates.replace(/c\d{4}/g, ''))[0] ?? copyrights.sort().at(-1);
  if (!date1) return NO_DATE.test(evidence.dates || evidence.imprint) ? { key: 'n', date1: '', date2: '' } : undefined;

  // A photographic copy keeps the original's imprint, and gives its own in a note.
  const copied = years(evidence.notes.find((note) => PHOTOGRAPHIC_COPY.test(note)) ?? '').find((year) => year > date1);
  if (copied) return { key: 'r', date1: copied, date2: date1 };
  const original = originalYear(evidence, date1);
  if (original !== undefined) return { key: 'r', date1, date2: original };
  const copyright = copyrights.find((year) => year !== date1);
  return copyright && /(?<!c)\d{4}/.test(dates)
    ? { key: 'c', date1, date2: copyright }
    : { key: 's', date1, date2: '' };
}

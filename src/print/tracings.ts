import { rulesOf } from '../record/format';
import { dataFields, mainEntry, type MarcRecord } from '../record/record';
import { firstLevel } from '../record/subRecords';
import { wordsOf } from '../record/words';
import { author, nameHeading, subjectHeading, titleProper } from './cards/headings';
import { bare, closed, printed, stopped } from './printedField';

export interface Tracing {
  readonly kind: 'subject' | 'name' | 'title' | 'series';
  /** As the unit card lists it: "1. Libraries—Automation.", "II. Title.", "(Series)". */
  readonly text: string;
  /** What is printed above the main entry on this tracing's own card. */
  readonly heading: string;
}

const NUMERALS = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});

function roman(number: number): string {
  const [letters, value] = NUMERALS.find(([, size]) => size <= number) ?? [];
  return letters && value ? letters + roman(number - value) : '';
}

const spelling = (heading: string): string => wordsOf(heading).join(' ');

function traced(kind: Tracing['kind'], heading: string, text = closed(heading)): Tracing {
  return { kind, heading: closed(heading), text };
}

/** One card is enough for a heading that two thesauri share. */
function once(tracings: readonly Tracing[]): Tracing[] {
  const seen = new Set(['']);
  return tracings.filter(({ heading }) => {
    const key = heading.toLowerCase().replace(/\.$/, '');
    return !seen.has(key) && seen.add(key);
  });
}

function subjects(record: MarcRecord, marc2: boolean): Tracing[] {
  const fields = dataFields(record, marc2 ? /^6\d\d$/ : /^6(?!53)\d\d$/);
  const own = marc2 && mainEntry(record)?.ind2 === '1' ? author(record) : '';
  return once([own, ...fields.map((field) => subjectHeading(field, record))].map((each) => traced('subject', each)));
}

function titles(record: MarcRecord): Tracing[] {
  const short = ['241', '245'].flatMap((tag) => dataFields(record, tag)).find((field) => field.ind1 === '1');
  const others = dataFields(record, /^(?:24[67]|740)$/)
    .filter(({ tag, ind1 }) => tag === '740' || ind1 === '1' || (tag === '246' && ind1 === '3'))
    .map((field) => stopped(titleProper(field)));
  return once([
    ...(short ? [traced('title', stopped(titleProper(short)), 'Title.')] : []),
    ...others.map((title) => traced('title', title, `Title: ${title}`)),
  ]);
}

function series(record: MarcRecord, marc2: boolean): Tracing[] {
  const statements = marc2 ? [] : dataFields(record, '490').map((field) => spelling(printed(field, '3lx')));
  return dataFields(record, /^[48](?:00|10|11|40)$|^830$/).map((field) => {
    const heading = bare(nameHeading(field, record));
    const asStated = field.tag.startsWith('4') || statements.includes(spelling(heading));
    if (asStated) return traced('series', heading, marc2 ? '(Series)' : 'Series.');
    return traced('series', heading, marc2 ? `(Series: ${heading})` : `Series: ${closed(heading)}`);
  });
}

/** Subjects in arabic numerals, then added entries in roman. Series are numbered only on modern cards. */
export function tracingsOf(whole: MarcRecord): Tracing[] {
  const record = firstLevel(whole);
  const marc2 = rulesOf(record) === 'marc2';
  const names = dataFields(record, /^7(?:00|10|11|20|30|50|53)$/).map((field) =>
    traced('name', nameHeading(field, record)),
  );
  const added = [...names, ...titles(record), ...series(record, marc2)].filter(({ heading }) => heading !== '');
  return [
    ...subjects(record, marc2).map((tracing, index) => ({ ...tracing, text: `${index + 1}. ${tracing.text}` })),
    ...added.map((tracing, index) =>
      marc2 && tracing.kind === 'series' ? tracing : { ...tracing, text: `${roman(index + 1)}. ${tracing.text}` },
    ),
  ];
}

import { rulesOf } from '../record/format';
import { dataFields, mainEntry, type DataField, type MarcRecord } from '../record/record';
import { closed, printed, runOn } from './printedField';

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

function subjectHeading(field: DataField): string {
  const parts = field.subfields.filter(({ code, value }) => !/[\du]/.test(code) && value.trim() !== '');
  return parts.reduce((text, { code, value }) => {
    const divides = text !== '' && 'vxyz'.includes(code);
    return divides ? `${text.replace(/\s*(?:--|—)$/, '')}—${value.trim()}` : runOn([text, value]);
  }, '');
}

function traced(kind: Tracing['kind'], heading: string, text = closed(heading)): Tracing {
  return { kind, heading, text };
}

function subjects(record: MarcRecord, marc2: boolean): Tracing[] {
  const main = mainEntry(record);
  const headings = dataFields(record, /^6(?!53)\d\d$/)
    .concat(marc2 ? dataFields(record, '653') : [])
    .map(subjectHeading);
  const own = marc2 && main?.ind2 === '1' ? printed(main, 'e').replace(/,$/, '') : '';
  const repeated = headings.some((heading) => closed(heading) === closed(own));
  return [repeated ? '' : own, ...headings].filter(Boolean).map((heading) => traced('subject', heading));
}

function titles(record: MarcRecord): Tracing[] {
  const short = ['241', '245'].flatMap((tag) => dataFields(record, tag)).find((field) => field.ind1 === '1');
  const others = dataFields(record, /^(?:246|740)$/).filter((field) => field.tag === '740' || /[13]/.test(field.ind1));
  return [
    ...(short ? [traced('title', printed(short, 'bch').replace(/\s*[,;:/=]$/, ''), 'Title.')] : []),
    ...others.map((field) => printed(field, 'iu')).map((title) => traced('title', title, `Title: ${closed(title)}`)),
  ];
}

function series(record: MarcRecord, marc2: boolean): Tracing[] {
  const author = closed(printed(mainEntry(record), 'e'));
  const same = dataFields(record, /^4(?:00|10|11|40)$/).map((field) => {
    const heading = printed(field, 'x').replace(/^(?:His|Her|Its|Their)\b/, (pronoun) => author || pronoun);
    return traced('series', heading, marc2 ? '(Series)' : 'Series.');
  });
  const different = dataFields(record, /^8(?:00|10|11|30|40)$/).map((field) => {
    const heading = printed(field, 'wx');
    return traced('series', heading, marc2 ? `(Series: ${heading})` : `Series: ${closed(heading)}`);
  });
  return [...same, ...different];
}

/** Subjects in arabic numerals, then added entries in roman. Series are numbered only on modern cards. */
export function tracingsOf(record: MarcRecord): Tracing[] {
  const marc2 = rulesOf(record) === 'marc2';
  const names = dataFields(record, /^7(?:00|10|11|20|30|50|53)$/).map((field) => traced('name', printed(field, 'iux')));
  const added = [...names, ...titles(record), ...series(record, marc2)].filter(({ heading }) => heading !== '');
  return [
    ...subjects(record, marc2).map((tracing, index) => ({ ...tracing, text: `${index + 1}. ${tracing.text}` })),
    ...added.map((tracing, index) =>
      marc2 && tracing.kind === 'series' ? tracing : { ...tracing, text: `${roman(index + 1)}. ${tracing.text}` },
    ),
  ];
}

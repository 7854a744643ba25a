import { fieldText, subfieldValue, type DataField, type Subfield } from '../../record/record';
import { nonfilingCount } from '../../rules/nonfiling';
import { dataField, recoded, runOn, withCodes } from '../subfields';
import type { Context, Convert } from './context';

const PRONOUN_ALONE = /^(?:his|her|its|their)\W*$/i;

/** The indicator that skips a title's first article. */
export function nonfiling(field: Pick<DataField, 'subfields'>, language: string): string {
  const title = field.subfields.find(({ code }) => code === 'a')?.value ?? '';
  return String(Math.min(nonfilingCount(title, language), 9));
}

/** A name or title heading under `tag`, with MARC 21's first indicator and codes. */
function heading(field: DataField, tag: string, ind2: string, { language, losses }: Context): DataField {
  const kind = tag.slice(1);
  const subfields = kind === '11' ? withCodes(field.subfields, { b: 'n' }) : field.subfields;
  if (kind === '30' || kind === '40') return dataField(tag, nonfiling(field, language) + ind2, subfields);
  if (kind !== '00' || field.ind1 !== '2') return dataField(tag, field.ind1 + ind2, subfields);
  losses.push({ tag: field.tag, what: 'The mark of a multiple surname', detail: subfieldValue(field, 'a') });
  return dataField(tag, `1${ind2}`, subfields);
}

/** The heading without its relator, closed as if it had never had one. */
function nameAlone({ tag, subfields }: DataField): Subfield[] {
  const name = subfields.filter(({ code }) => code !== '4' && code !== (tag.endsWith('11') ? 'j' : 'e'));
  const last = name.at(-1);
  if (!last?.value.endsWith(',')) return name;
  return name.with(-1, { code: last.code, value: last.value.replace(/([.)?-])?,$/, (_, end?: string) => end ?? '.') });
}

/** The subject entry for a work that is about its own main entry. */
export function mainEntryAsSubject(main: DataField): DataField {
  return dataField(`6${main.tag.slice(1)}`, `${main.ind1}0`, nameAlone(main));
}

export const mainEntry: Convert = (field, context) => {
  const main = heading(field, field.tag, ' ', context);
  return field.ind2 === '1' ? [main, mainEntryAsSubject(main)] : [main];
};

export const nameSubject: Convert = (field, context) => [heading(field, field.tag, field.ind2, context)];

/** Filing information is a date of the work when it is a year. */
function filingInformation(subfield: Subfield): Subfield {
  return subfield.code === 'u' ? recoded(subfield, /^\d{4}\b/.test(subfield.value) ? 'f' : 'g') : subfield;
}

export const addedEntry: Convert = (field, context) => {
  const properName = field.tag.startsWith('75');
  if (field.ind2 === '0' || field.ind2 === '1') {
    context.losses.push({ tag: field.tag, what: 'Whether an added entry is alternative or secondary' });
  }
  const ind1 = properName && field.ind1 !== '1' ? '2' : field.ind1;
  const coded = { ...field, ind1, subfields: field.subfields.map(filingInformation) };
  return [heading(coded, properName ? '710' : field.tag, field.ind2 === '2' ? '2' : ' ', context)];
};

export const seriesEntry: Convert = (field, context) =>
  field.tag === '840' || field.tag === '440'
    ? [dataField('830', ` ${nonfiling(field, context.language)}`, field.subfields)]
    : [heading(field, `8${field.tag.slice(1)}`, ' ', context)];

/** The series with the main entry in place of His, Her or Its. */
function withAuthor(field: DataField, { mainEntry: main, losses }: Context): DataField {
  if (!PRONOUN_ALONE.test(subfieldValue(field, 'a') ?? '')) return field;
  if (!main || main.tag === '130') {
    losses.push({
      tag: field.tag,
      what: 'The author of a series, with no main entry to name',
      detail: fieldText(field),
    });
    return field;
  }
  const name = nameAlone({ ...main, subfields: main.subfields.filter(({ code }) => !'kt'.includes(code)) });
  const rest = field.subfields.filter(({ code }) => code !== 'a');
  return dataField(`4${main.tag.slice(1)}`, `${main.ind1} `, [...name, ...rest]);
}

/** A series traced as it stands becomes a statement and an added entry. */
export const tracedSeries: Convert = (field, context) => {
  const statement = runOn(
    field.subfields,
    ({ code }, before) => code >= 'a' && !'vx'.includes(code) && (before.length > 0 || code !== 'a'),
  );
  const traced = field.tag === '440' ? field : withAuthor(field, context);
  return [dataField('490', '1 ', statement), ...seriesEntry(traced, context)];
};

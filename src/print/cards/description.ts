import { dataFields, fieldText, type DataField, type MarcRecord } from '../../record/record';
import { bare, enclosed, GAP, printed, runOn, stopped } from '../printedField';
import { titleProper } from './headings';

/** The title paragraph, in order. Other 2XX fields are notes, or do not print. */
const BODY_TAGS = ['245', '250', '254', '255', '256', '257', '362'];

/** ISBD parts the areas with a period and a dash; older cards with space alone. */
function areas(parts: readonly string[], isbd: boolean): string {
  const present = parts.filter(Boolean);
  if (!isbd) return runOn(present, GAP);
  return present.map((part, index) => (index < present.length - 1 ? stopped(part) : part)).join(' — ');
}

/** Enough to tell the book by. */
export function briefTitle(record: MarcRecord): string {
  return titleProper(dataFields(record, '245')[0]);
}

/** In brackets. Before AACR2 the medium had brackets of its own, and what followed it had none. */
export function uniformTitle(record: MarcRecord, isbd: boolean): string {
  const field = dataFields(record, /^24[03]$/).find(({ ind1 }) => ind1 !== '0');
  if (!field) return '';
  const medium = isbd ? -1 : field.subfields.findIndex(({ code }) => code === 'h');
  const part = (from: number, to?: number): string => printed({ ...field, subfields: field.subfields.slice(from, to) });
  if (medium < 0) return enclosed(part(0), '[]');
  const qualifier = part(medium, medium + 1);
  return runOn([
    enclosed(part(0, medium), '[]'),
    qualifier.startsWith('[') ? qualifier : enclosed(qualifier, '[]'),
    part(medium + 1),
  ]);
}

/** A copyright date belongs to the statement before it. */
function imprints(record: MarcRecord): string[] {
  return dataFields(record, /^26[0124]$/).reduce<string[]>((statements, field) => {
    const before = field.tag === '264' && field.ind2 === '4' ? statements.pop() : undefined;
    return [...statements, runOn([bare(before ?? '').replace(/(?<=[\d\]])\.$/, ''), printed(field)], ', ')];
  }, []);
}

export function titleParagraph(record: MarcRecord, isbd: boolean): string {
  const fields = BODY_TAGS.flatMap((tag) => dataFields(record, tag).slice(0, tag === '255' ? 2 : undefined));
  const formal = fields.filter(({ tag, ind1 }) => tag !== '362' || ind1 === '0');
  return areas([...formal.map((field) => printed(field, 'z')), ...imprints(record)], isbd);
}

function seriesStatement(field: DataField): string {
  const subfields = field.subfields.map((subfield) =>
    subfield.code === 'x' && /^\d/.test(subfield.value) ? { ...subfield, value: `ISSN ${subfield.value}` } : subfield,
  );
  return enclosed(printed({ ...field, subfields }, field.tag === '490' ? 'lyz' : 'uw'), '()');
}

export function collation(record: MarcRecord, isbd: boolean): string {
  const series = runOn(dataFields(record, /^4(?:00|10|11|40|90)$/).map(seriesStatement));
  const extents = dataFields(record, '300').map((field) => printed(field));
  const prices = dataFields(record, /^3[56]0$/).map((field) => printed(field));
  return runOn([areas([...extents, series], isbd), ...prices], GAP);
}

export function bookNumbers(record: MarcRecord): string {
  const numbers = dataFields(record, '020').map((field) => {
    // A cancelled number is not printed, and its qualifier would mean nothing alone.
    const numbered = field.subfields.some(({ code }) => code === 'a');
    const qualifier = numbered ? bare(fieldText(field, 'q')) : '';
    const number = runOn([bare(fieldText(field, 'a')), enclosed(qualifier, '()')]);
    const text = runOn([number, fieldText(field, 'c')], ' : ');
    return /^\d{8}/.test(text) ? `${/^\d{8}[\dX](?![\dX])/.test(text) ? 'SBN' : 'ISBN'}\u00a0${text}` : text;
  });
  return runOn(numbers, GAP);
}

import { fieldText, mainEntry, type DataField, type MarcRecord, type Subfield } from '../../record/record';
import { bare, closed, isPrinted, printed, runOn } from '../printedField';

const PRONOUN = /^(?:His|Her|Its|Their)\b[.,:]?/;

/** The main entry without its relator, to stand in another heading. */
export function author(record: MarcRecord): string {
  const main = mainEntry(record);
  // In a meeting ‡e is a subordinate unit, and ‡j the relator.
  return closed(printed(main, main?.tag === '111' ? '3ju' : '3eu'));
}

/** The subfields that print, with the main entry in place of a pronoun that stands for it. */
function resolved({ tag, ind2, subfields }: DataField, record: MarcRecord, omit: string): Subfield[] {
  const shown = subfields.filter(({ code, value }) => isPrinted(code, omit) && value.trim() !== '');
  const [first, ...rest] = shown;
  if (!first || !/^.(?:00|10|11)$/.test(tag) || !PRONOUN.test(first.value)) return shown;
  // "Her Majesty's Stationery Office" is a name. A pronoun is alone in its subfield, or the indicator vouches for it.
  const stands = first.value.replace(PRONOUN, '').trim() === '' || (tag.startsWith('4') && ind2 === '1');
  if (!stands) return shown;
  return [{ ...first, value: first.value.replace(PRONOUN, (pronoun) => author(record) || pronoun) }, ...rest];
}

/** An added entry or a series, without filing information, relationships or numbers that only link. */
export function nameHeading(field: DataField, record: MarcRecord): string {
  return runOn(resolved(field, record, '3iuwxy').map(({ value }) => value));
}

export function subjectHeading(field: DataField, record: MarcRecord): string {
  return resolved(field, record, '3uw').reduce((text, { code, value }) => {
    const divides = text !== '' && 'vxyz'.includes(code);
    return divides ? `${text.replace(/ ?(?:--|—)$/, '')}—${value.trim()}` : runOn([text, value]);
  }, '');
}

export function titleProper(field: DataField | undefined): string {
  return bare(fieldText(field, 'anp'));
}

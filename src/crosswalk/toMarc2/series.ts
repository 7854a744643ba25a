import { fieldText, isDataField, type DataField, type Field } from '../../record/record';
import { wordsOf } from '../../record/words';
import { dataField } from '../subfields';

const words = (field: DataField, codes?: string): string => wordsOf(fieldText(field, codes)).join(' ');

/** The one MARC II field for a statement and its added entry, when the series is traced just as it stands. */
function asItStands(statement: DataField, entry: DataField): DataField | undefined {
  if (words(statement) === words(entry)) {
    return dataField(`4${entry.tag.slice(1)}`, entry.tag === '840' ? '  ' : `${entry.ind1}0`, entry.subfields);
  }
  const pronoun = /^(?:His|Her|Its|Their)\b/.exec(fieldText(statement))?.[0];
  if (!pronoun || entry.tag === '840' || words(statement) !== `${pronoun.toLowerCase()} ${words(entry, 'tv')}`) return;
  const title = entry.subfields.filter(({ code }) => 'tv'.includes(code));
  return dataField(`4${entry.tag.slice(1)}`, `${entry.ind1}1`, [{ code: 'a', value: pronoun }, ...title]);
}

/** Makes one traced series of each 490 and the 8XX that says the same. */
export function withTracedSeries(fields: readonly Field[]): Field[] {
  const entries = fields.filter(isDataField).filter(({ tag }) => /^8[014]/.test(tag));
  const used = new Set<Field>();
  const traced = fields.map((field) => {
    if (field.tag !== '490' || !isDataField(field) || field.ind1 !== '1') return field;
    for (const entry of entries) {
      const series = used.has(entry) ? undefined : asItStands(field, entry);
      if (!series) continue;
      used.add(entry);
      return series;
    }
    return field;
  });
  return traced.filter((field) => !used.has(field));
}

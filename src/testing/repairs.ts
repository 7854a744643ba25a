import { mrkLine } from '../io/mrk';
import { isDataField, type Field, type MarcRecord } from '../record/record';
import type { Change } from '../rules/finding';

/** `245 1_$aTitle` */
export function fieldOf(line: string): Field {
  const [tag, data] = [line.slice(0, 3), line.slice(4)];
  if (tag < '010') return { tag, value: data };
  const [indicators = '', ...parts] = data.split('$');
  const [ind1 = '', ind2 = ''] = indicators.replaceAll('_', ' ');
  return { tag, ind1, ind2, subfields: parts.map((part) => ({ code: part.charAt(0), value: part.slice(1) })) };
}

/** Makes the changes in place. */
export function repaired(record: MarcRecord, changes: readonly Change[]): MarcRecord {
  for (const change of changes) {
    if (change.kind === 'leader') continue;
    const { field } = change;
    if (change.kind === 'add') Object.assign(record, { fields: [...record.fields, field] });
    else if (change.kind === 'tag') Object.assign(field, { tag: change.tag });
    else if (change.kind === 'indicator') Object.assign(field, { [`ind${change.which}`]: change.value });
    else if (change.kind === 'code') Object.assign(change.subfield, { code: change.code });
    else if (change.kind !== 'remove') {
      const text = change.kind === 'text' ? change.subfield : change.field;
      Object.assign(text, { value: text.value.slice(0, change.from) + change.insert + text.value.slice(change.to) });
    } else if (change.subfield && isDataField(field)) {
      Object.assign(field, { subfields: field.subfields.filter((each) => each !== change.subfield) });
    } else Object.assign(record, { fields: record.fields.filter((each) => each !== field) });
  }
  return record;
}

export const linesOf = (record: MarcRecord): string[] => record.fields.map(mrkLine).sort();

import { inWrittenOrder } from '../../record/order';
import { controlField, dataFields, fieldText, isDataField } from '../../record/record';
import type { DataField, Field, MarcRecord } from '../../record/record';
import { fieldRules } from '../../rules/rulebook';
import { lostField, type Loss } from '../loss';
import { cardNumberOf } from '../toMarc21/numbers';
import { asNote, fieldToMarc2 } from './fields';
import { fitField } from './fit';
import { fixedFieldToMarc2, leaderToMarc2 } from './fixedFields';
import { withTracedSeries } from './series';

/** Local fields and OCLC's own mean the same in either format. */
const LOCAL = /^(?:9..|[0-35-8]9.|49[1-9]|0[124]9)$/;

/** MARC II has one imprint: the publisher's, with the copyright date after its own. */
function withOneImprint(record: MarcRecord, losses: Loss[]): readonly Field[] {
  const all = dataFields(record, /^26[04]$/);
  const chosen = all.find(({ tag, ind2 }) => tag === '260' || ind2 === '1') ?? all[0];
  if (!chosen) return record.fields;
  const copyrights = all.filter((field) => field !== chosen && field.tag === '264' && field.ind2 === '4');
  const imprint = { ...chosen, subfields: [chosen, ...copyrights].flatMap(({ subfields }) => subfields) };
  const others = all.filter((field) => field !== chosen && !copyrights.includes(field));
  if (chosen.tag === '264' && chosen.ind2 !== '1') {
    losses.push({ tag: '264', what: 'That an imprint is not the publisher’s', detail: fieldText(chosen) });
  }
  return [...record.fields.filter((field) => !/^26[04]$/.test(field.tag)), imprint, ...others];
}

/** Adds a field. One more of a kind that MARC II does not repeat is kept as a note, or a further price. */
function place(field: DataField, from: DataField, fields: Field[], losses: Loss[]): void {
  const earlier = fieldRules('marc2').get(field.tag)?.repeatable
    ? -1
    : fields.findIndex(({ tag }) => tag === field.tag);
  const first = fields[earlier];
  if (first && isDataField(first) && field.tag === '350') {
    fields[earlier] = { ...first, subfields: [...first.subfields, ...field.subfields] };
  } else if (first && field.tag < '200') {
    losses.push({ tag: from.tag, what: `A second field ${from.tag}`, detail: fieldText(from) });
  } else {
    const fitted = fitField(first ? asNote(field) : field, from, losses);
    if (!fitted) return;
    fields.push(fitted);
    if (fitted.tag === '500' && from.tag !== '500') {
      losses.push({
        tag: from.tag,
        what: `The tag ${from.tag}; its text is kept as a general note`,
        detail: fieldText(fitted),
      });
    }
  }
}

export function toMarc2(record: MarcRecord, losses: Loss[]): MarcRecord {
  const leader = leaderToMarc2(record.leader, losses);
  const cardNumber = fieldText(cardNumberOf(controlField(record, '001')?.value ?? ''));
  // The 008 is what tells the two formats apart, so there is always one.
  const fixed = controlField(record, '008');
  const fields: Field[] = [{ tag: '008', value: fixedFieldToMarc2(fixed?.value ?? '', record.leader, losses) }];
  for (const field of withOneImprint(record, losses)) {
    if (field === fixed || (field.tag === '010' && isDataField(field) && fieldText(field) === cardNumber)) continue;
    if (field.tag === '001' || LOCAL.test(field.tag)) fields.push(field);
    else {
      const made = isDataField(field) ? fieldToMarc2(field) : [];
      if (made.length === 0) losses.push(lostField(field, fieldRules('marc21')));
      else if (isDataField(field)) for (const each of made) place(each, field, fields, losses);
    }
  }
  return { leader, fields: inWrittenOrder(withTracedSeries(fields)) };
}

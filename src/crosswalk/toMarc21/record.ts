import { inWrittenOrder } from '../../record/order';
import { controlField, dataFields, fieldText, isDataField, mainEntry } from '../../record/record';
import type { ControlField, DataField, Field, MarcRecord } from '../../record/record';
import { wordsOf } from '../../record/words';
import { fieldRules } from '../../rules/rulebook';
import { lostField, type Loss } from '../loss';
import { catalogingForm } from '../punctuation';
import { dataField } from '../subfields';
import type { Context } from './context';
import { fieldToMarc21 } from './fields';
import { fixedFieldToMarc21, leaderToMarc21 } from './fixedFields';
import { cardNumberOf } from './numbers';

/** Supplement One's control fields that are data fields today. */
const SUPPLEMENT_TAGS: Readonly<Record<string, string>> = { '004': '040', '009': '041' };

function controlToMarc21(field: ControlField, record: MarcRecord, context: Context): Field[] {
  const tag = SUPPLEMENT_TAGS[field.tag];
  if (tag && dataFields(record, tag).length === 0) {
    return fieldToMarc21(dataField(tag, '  ', [{ code: 'a', value: field.value }]), context);
  }
  if (!tag && field.tag !== '002') return [field];
  context.losses.push(lostField(field, fieldRules('marc2')));
  return [];
}

/** True when one of the fields already makes this entry, so that adding it would double it. */
export function hasEntry(fields: readonly Field[], entry: DataField): boolean {
  const words = (field: DataField): string => wordsOf(fieldText(field)).join(' ');
  return fields.some((field) => field.tag === entry.tag && isDataField(field) && words(field) === words(entry));
}

/** A book's one price stands beside its one number. */
function withPriceJoined(fields: Field[]): Field[] {
  const [number, price, more] = dataFields({ leader: '', fields }, '020');
  const codes = [number, price].map((field) => field?.subfields.map(({ code }) => code).join('')).join();
  if (!number || !price || more || !/^aq?,c$/.test(codes)) return fields;
  const joined = { ...number, subfields: [...number.subfields, ...price.subfields] };
  return fields.filter((field) => field !== price).map((field) => (field === number ? joined : field));
}

export function toMarc21(record: MarcRecord, losses: Loss[]): MarcRecord {
  const main = mainEntry(record);
  const fixed = controlField(record, '008');
  const context: Context = { mainEntry: main, language: fixed?.value.slice(35, 38).trim() ?? '', losses };
  const fields: Field[] = [];
  const added: DataField[] = [];
  for (const field of record.fields) {
    const made = isDataField(field) ? fieldToMarc21(field, context) : controlToMarc21(field, record, context);
    for (const each of made) {
      if (isDataField(each) && /^[14].. [68]/.test(`${field.tag} ${each.tag}`)) added.push(each);
      else fields.push(each);
    }
  }
  // The main entry's subject leads the subjects, and a traced series follows any that were keyed.
  for (const entry of added) if (!hasEntry(fields, entry)) fields[entry.tag < '8' ? 'unshift' : 'push'](entry);

  const hasCardNumber = dataFields(record, '010').length > 0;
  const cardNumber = hasCardNumber ? undefined : cardNumberOf(controlField(record, '001')?.value ?? '');
  if (cardNumber) fields.push(cardNumber);

  const leader = leaderToMarc21(record.leader, catalogingForm(fields), losses);
  if (fixed) {
    const value = fixedFieldToMarc21(fixed.value, { leader, fields, aboutMainEntry: main?.ind2 === '1' }, losses);
    fields[fields.indexOf(fixed)] = { tag: '008', value };
  }
  return { leader, fields: inWrittenOrder(withPriceJoined(fields)) };
}

import { inWrittenOrder } from '../../record/order';
import {
  dataFields,
  isDataField,
  subfieldValue,
  type ControlField,
  type DataField,
  type Field,
  type MarcRecord,
  type Subfield,
} from '../../record/record';
import { CONTROL_TAGS, inCapitals, writeControlNumber, writeFixedField } from './controlFields';
import { writeCoded, writeSlots } from './delimiters';
import type { Edition, EditionField, EditionRecord } from './edition';
import { formToWrite, type FieldForm } from './fieldForms';
import { writeIndicators } from './indicators';
import { IMPRINT_TAGS, subdivisionTag, TITLE_SLOTS, titleTag } from './partTags';

/** The mnemonic that a field was keyed with, or that its tag in an edition stands for. */
export type MnemonicOf = (field: Field) => string | undefined;

const BLANKS = '  ';

/** A field for each place, publisher and date. The main entry as publisher makes an empty one before the date. */
function imprint({ ind1, subfields }: DataField): EditionField[] {
  const parts = [...subfields];
  if (ind1 === '1' && !parts.some(({ code }) => code === 'b')) {
    const date = parts.findIndex(({ code }) => code === 'c');
    parts.splice(date < 0 ? parts.length : date, 0, { code: 'b', value: '' });
  }
  const publisher = parts.find(({ code }) => code === 'b');
  return parts.map((part) => ({
    tag: IMPRINT_TAGS[part.code] ?? '261',
    indicators: ind1 === '1' && part === publisher ? '1 ' : BLANKS,
    data: part.value,
  }));
}

/** The field, then its title and its subdivisions, which have tags of their own. */
function reportFields(field: DataField, { tag, slots, coding }: FieldForm): EditionField[] {
  if (tag === '260') return imprint(field);
  let part = { tag, slots, subfields: [] as Subfield[] };
  const parts = [part];
  for (const subfield of field.subfields) {
    const subdivision = subdivisionTag(tag, subfield.code);
    const title = /[tv]/.test(subfield.code) && parts.length === 1 ? titleTag(tag) : undefined;
    if (subdivision) parts.push((part = { tag: subdivision, slots: subfield.code, subfields: [] }));
    else if (title) parts.push((part = { tag: title, slots: TITLE_SLOTS, subfields: [] }));
    part.subfields.push(subfield);
  }
  return parts.map((each, index) => ({
    tag: each.tag,
    indicators: index ? BLANKS : writeIndicators(field, coding),
    data: writeSlots(each.subfields, each.slots, field.tag === '041' ? '' : ' '),
  }));
}

function fromDataField(held: DataField, edition: Edition, mnemonic?: string): EditionField[] {
  const form = formToWrite(held, edition, mnemonic);
  if (!form) return [];
  const capitals = (): Subfield[] => held.subfields.map(({ code, value }) => ({ code, value: inCapitals(value) }));
  const field = held.tag === '041' ? { ...held, subfields: capitals() } : held;
  if (edition === 'marc2-1968') return reportFields(field, form);
  return [{ tag: form.tag, indicators: writeIndicators(field, form.coding), data: writeCoded(field.subfields) }];
}

function fromControlField({ tag: held, value }: ControlField, edition: Edition, record: MarcRecord): EditionField[] {
  const tag = CONTROL_TAGS[edition][held];
  if (!tag) return [];
  let data = held === '001' ? writeControlNumber(value) : value;
  if (held === '008') data = writeFixedField(value, subfieldValue(dataFields(record, '041')[0], 'a')?.slice(0, 3));
  return [
    { tag, indicators: BLANKS, data: edition === 'marc2-1968' ? data : writeCoded([{ code: 'a', value: data }]) },
  ];
}

/** What one field of `record` is in an edition: none, one or several. */
export function editionFields(field: Field, record: MarcRecord, edition: Edition, mnemonic?: string): EditionField[] {
  return isDataField(field) ? fromDataField(field, edition, mnemonic) : fromControlField(field, edition, record);
}

export function isInWrittenOrder(fields: readonly Field[]): boolean {
  return inWrittenOrder(fields).every((field, index) => field === fields[index]);
}

/** A `marc2` record in an edition's own tags. A record in an order of its own keeps it, after the control fields. */
export function toEdition(record: MarcRecord, edition: Edition, mnemonicOf?: MnemonicOf): EditionRecord {
  const groups = record.fields.flatMap((field) => {
    const made = editionFields(field, record, edition, mnemonicOf?.(field));
    return made[0] ? { tag: field.tag === '260' ? '260' : made[0].tag, value: '', made } : [];
  });
  const controls = inWrittenOrder(groups.filter(({ tag }) => tag < '003'));
  const others = groups.filter((group) => !controls.includes(group));
  const ordered = [...controls, ...(isInWrittenOrder(record.fields) ? inWrittenOrder(others) : others)];
  const [status = ' ', type = ' ', level = ' '] = inCapitals(record.leader.slice(5, 8));
  const legend = controls.some(({ tag }) => tag === '002') ? '1' : ' ';
  return { edition, status, type, level, legend, fields: ordered.flatMap(({ made }) => made) };
}

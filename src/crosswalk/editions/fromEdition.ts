import { inWrittenOrder } from '../../record/order';
import type { Field, MarcRecord, Subfield } from '../../record/record';
import type { Loss } from '../loss';
import { CONTROL_TAGS, inSmallLetters, readControlNumber, readFixedField } from './controlFields';
import { readCoded, readSlots } from './delimiters';
import type { Edition, EditionField, EditionRecord } from './edition';
import { formToRead } from './fieldForms';
import { readIndicators, settledIndicators } from './indicators';
import { partSlots } from './partTags';
import { readingLosses } from './readingLosses';
import { editionFields, isInWrittenOrder, type MnemonicOf } from './toEdition';

/** Tells a corporate name's first indicator from its wording, for the tags that carry none. */
export type FormOfName = (name: string) => string | undefined;

export interface FromEdition {
  readonly record: MarcRecord;
  /** What `marc2` has no place for. */
  readonly losses: readonly Loss[];
  /** The tags that `marc2` merges with others. `mnemonicOf` keeps them apart for the other edition. */
  readonly merged: readonly Loss[];
  readonly mnemonicOf: MnemonicOf;
}

/** A field with those that are part of it. */
interface Group {
  readonly tag: string;
  readonly value: string;
  readonly head: EditionField;
  readonly parts: EditionField[];
}

/** The imprint joins up, and a title or subdivision joins the heading before it. One with no heading stands alone. */
function grouped({ edition, fields }: EditionRecord): Group[] {
  const groups: Group[] = [];
  for (const field of fields) {
    const slots = edition === 'marc2-1968' ? partSlots(field.tag) : undefined;
    const isImprint = slots !== undefined && field.tag.startsWith('26');
    const kin = field.tag.slice(0, isImprint || field.tag.endsWith('8') ? 2 : 1);
    const above = groups.at(-1);
    if (slots && above?.tag.startsWith(kin)) above.parts.push(field);
    else if (isImprint) groups.push({ tag: '260', value: '', head: { ...field, data: '' }, parts: [field] });
    else groups.push({ tag: field.tag, value: '', head: field, parts: [] });
  }
  return groups;
}

/** A group's fields as the file has them, less the fixed field's count of entries, which each writing makes anew. */
function asFiled(group: Group | undefined, held: Field, back: readonly EditionField[]): EditionField[] {
  if (!group) return [];
  const { head, parts } = group;
  if (group.tag === '260' && parts.length > 0) return parts;
  const count = /^(\x1fa)?.{3}/;
  const data = held.tag === '008' ? head.data.replace(count, count.exec(back[0]?.data ?? '')?.[0] ?? '') : head.data;
  return [{ ...head, data }, ...parts];
}

function subfieldsOf({ head, parts }: Group, slots: string, edition: Edition): Subfield[] {
  if (edition === 'marc2-supplement') return readCoded(head.data);
  // The Report's examples end a heading in the dash that its subdivision stands for.
  return [head, ...parts].flatMap(({ tag, data }, index) =>
    readSlots(
      /^6[56][1-7]/.test(parts[index]?.tag ?? '') ? data.replace(/--$/, '') : data,
      index ? (partSlots(tag) ?? 'a') : slots,
    ),
  );
}

function controlValue(held: string, { tag, data }: EditionField, from: EditionRecord, losses: Loss[]): string {
  const plain = (text: string): string => text.replace(from.edition === 'marc2-1968' ? /^/ : /^\x1fa/, '');
  const text = plain(data).replaceAll('\x1f', ' ');
  if (held === '001') {
    const { value, checkDigit } = readControlNumber(text);
    if (checkDigit) losses.push({ tag, what: 'The check digit of the card number', detail: checkDigit });
    return value;
  }
  if (held !== '008') return text;
  if (text.slice(41).trim()) losses.push({ tag, what: 'The fixed field past character 41', detail: text.slice(41) });
  const languages = from.fields.find((field) => formToRead(field.tag, from.edition).held === '041');
  return readFixedField(text, languages && /^\w{3}/.exec(plain(languages.data))?.[0]);
}

/** An edition's record as `marc2`. */
export function fromEdition(from: EditionRecord, formOfName: FormOfName): FromEdition {
  const { edition, status, type, level } = from;
  const losses: Loss[] = [];
  const merged: Loss[] = [];
  const mnemonics = new Map<Field, string | undefined>();

  function read(group: Group): Field {
    const { tag, head, parts } = group;
    const control = Object.entries(CONTROL_TAGS[edition]).find(([, own]) => own === tag)?.[0];
    const { held, coding, slots, mnemonic, ind2 } = formToRead(tag, edition);
    if (control ?? held.startsWith('00')) {
      return { tag: control ?? tag, value: controlValue(control ?? '', head, from, losses) };
    }
    const subfields = subfieldsOf(group, slots, edition).map(({ code, value }) => ({
      code,
      value: held === '041' ? inSmallLetters(value) : value,
    }));
    const publisher = parts.find((part) => part.tag === '261' && part.indicators.trim());
    const said = readIndicators((publisher ?? head).indicators, coding, tag);
    if (said.stray) losses.push({ tag, what: `The indicators of field ${tag}`, detail: head.indicators });
    const ind1 = said.ind1 ?? (/^[167]10/.test(held) ? formOfName(subfields[0]?.value ?? '') : undefined);
    const field = { tag: held, ...settledIndicators(held, { ind1, ind2: ind2 ?? said.ind2 }), subfields };
    // A form subheading shows which tag its field had.
    const isTold = slots.includes('k') && subfields.some(({ code }) => code === 'k');
    if (mnemonic && !isTold) merged.push({ tag, what: `Tag ${tag}, which becomes ${held}` });
    mnemonics.set(field, mnemonic);
    return field;
  }

  const groups = grouped(from);
  const fields = groups.map(read);
  if (level.slice(1).trim()) losses.push({ tag: 'LDR', what: 'Bibliographic levels after the first', detail: level });
  const leader = `00000${inSmallLetters(status + type + level.charAt(0))} a2200000   4500`;
  const record = { leader, fields: isInWrittenOrder(groups) ? inWrittenOrder(fields) : fields };
  // Each field is written back, so that no change can be overlooked.
  const told = new Set(losses.map(({ tag }) => tag));
  for (const [index, field] of fields.entries()) {
    const back = editionFields(field, record, edition, mnemonics.get(field));
    const changes = readingLosses(asFiled(groups[index], field, back), back);
    losses.push(...changes.filter(({ tag }) => !told.has(tag)));
  }
  return { record, losses, merged, mnemonicOf: (field) => mnemonics.get(field) };
}

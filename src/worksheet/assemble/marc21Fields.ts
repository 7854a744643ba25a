import { originalOf } from '../../crosswalk/subfields';
import type { Context } from '../../crosswalk/toMarc21/context';
import { fieldToMarc21 } from '../../crosswalk/toMarc21/fields';
import { mainEntryAsSubject } from '../../crosswalk/toMarc21/headings';
import { cardNumberOf } from '../../crosswalk/toMarc21/numbers';
import { hasEntry } from '../../crosswalk/toMarc21/record';
import type { Problem } from '../../record/problem';
import { isDataField, mainEntry, type Field } from '../../record/record';
import { wholeData } from '../problems/places';
import type { KeyedField, Sources } from './keyedField';

function noPlace({ field: { tag }, lines: [{ line, cell }] }: KeyedField): Problem {
  const message = `MARC 21 has no place for a ${cell?.spelling?.meaning.toLowerCase()}, so this line is not in the record.`;
  return { rule: 'not-in-marc21', severity: 'warning', message, tag, place: wholeData(line) };
}

function fieldsOf({ field, lines }: KeyedField, context: Context, isSubject: boolean): Field[] {
  const isMnemonic = lines[0].cell?.spelling !== undefined;
  if (isDataField(field) && isMnemonic) return fieldToMarc21(field, context);
  if (isDataField(field))
    return isSubject && field === context.mainEntry ? [field, mainEntryAsSubject(field)] : [field];
  const cardNumber = isMnemonic ? cardNumberOf(field.value) : undefined;
  return cardNumber ? [field, cardNumber] : [field];
}

/** Where an entry that was not keyed goes: the main entry's subject leads its block, and any other ends its tag's. */
function placeFor({ tag }: Field, placed: readonly KeyedField[]): number {
  const before = tag.startsWith('6') ? '600' : tag.startsWith('8') ? '840' : tag;
  return placed.findLastIndex(({ field }) => field.tag < before) + 1;
}

/** The fields of a MARC 21 sheet: each mnemonic line, read as MARC II, is crosswalked, and may give more than one. */
export function inMarc21(
  keyed: readonly KeyedField[],
  language: string,
  mainEntryIsSubject: boolean,
  sources: Sources,
  problems: Problem[],
): readonly KeyedField[] {
  if (!mainEntryIsSubject && !keyed.some(({ lines }) => lines[0].cell?.spelling)) return keyed;
  const main = mainEntry({ leader: '', fields: keyed.map(({ field }) => field) });
  const context: Context = { mainEntry: main, language, modernCodes: true, losses: [] };
  const placed: KeyedField[] = [];
  const added: KeyedField[] = [];
  for (const each of keyed) {
    const fields = fieldsOf(each, context, mainEntryIsSubject);
    if (fields.length === 0) problems.push(noPlace(each));
    for (const field of fields) {
      (field.tag === fields[0]?.tag ? placed : added).push({ ...each, field });
      for (const subfield of isDataField(field) ? field.subfields : []) {
        const source = sources.get(originalOf(subfield));
        if (source) sources.set(subfield, source);
      }
    }
  }
  for (const each of added) {
    const { field } = each;
    const fields = placed.map((other) => other.field);
    const doubles =
      field.tag === '010' ? fields.some(({ tag }) => tag === '010') : isDataField(field) && hasEntry(fields, field);
    if (!doubles) placed.splice(placeFor(field, placed), 0, each);
  }
  return placed;
}

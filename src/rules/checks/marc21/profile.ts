import { controlField, type DataField, type MarcRecord } from '../../../record/record';
import type { Finding } from '../../finding';
import { isMainEntryTag } from '../tags';

/** What kind of record this is, which decides the rules that apply to its fields. */
export interface Profile {
  readonly record: MarcRecord;
  /** Leader/18 says that ISBD punctuation is in the data. */
  readonly punctuated: boolean;
  readonly serial: boolean;
  readonly language: string | undefined;
  readonly hasMainEntry: boolean;
}

/** `tag` is the field's own, or for an 880 that of the field it stands for. */
export type FieldCheck = (field: DataField, tag: string, profile: Profile, found: Finding[]) => void;

/** Tags parted by spaces, and the check that they get. */
export type TagCheck = readonly [tags: string, check: FieldCheck];

export function profileOf(record: MarcRecord): Profile {
  const { leader, fields } = record;
  return {
    record,
    punctuated: leader[18] === 'a' || leader[18] === 'i',
    serial: leader[7] === 's',
    language: controlField(record, '008')?.value.slice(35, 38),
    hasMainEntry: fields.some(({ tag }) => isMainEntryTag(tag)),
  };
}

export function hasTag(record: MarcRecord, ...tags: string[]): boolean {
  return record.fields.some(({ tag }) => tags.includes(tag));
}

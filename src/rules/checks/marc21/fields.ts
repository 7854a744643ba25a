import { isDataField, subfieldValue, type MarcRecord } from '../../../record/record';
import type { Finding } from '../../finding';
import { ADDED_ENTRY_CHECKS } from './addedEntries';
import { ENDING_CHECKS } from './endings';
import { FILING_CHECKS } from './filing';
import { INPUT_STANDARD_CHECKS } from './inputStandards';
import { PLACE_CHECKS } from './places';
import { profileOf, type FieldCheck } from './profile';
import { PUNCTUATION_CHECKS } from './punctuation';
import { NUMBER_CHECKS } from './standardNumbers';
import { TITLE_CHECKS } from './titles';

const BY_TAG = new Map<string, FieldCheck[]>();
for (const [tags, check] of [
  ...NUMBER_CHECKS,
  ...FILING_CHECKS,
  ...TITLE_CHECKS,
  ...INPUT_STANDARD_CHECKS,
  ...PUNCTUATION_CHECKS,
  ...ENDING_CHECKS,
  ...ADDED_ENTRY_CHECKS,
  ...PLACE_CHECKS,
]) {
  for (const tag of tags.split(' ')) BY_TAG.set(tag, [...(BY_TAG.get(tag) ?? []), check]);
}

/** Gives each field the checks of its tag, in one pass over the record. */
export function checkMarc21Fields(record: MarcRecord, found: Finding[]): void {
  const profile = profileOf(record);
  for (const field of record.fields) {
    if (!isDataField(field)) continue;
    const tag = field.tag === '880' ? (subfieldValue(field, '6')?.slice(0, 3) ?? '') : field.tag;
    const checks = BY_TAG.get(tag);
    if (checks) for (const check of checks) check(field, tag, profile, found);
  }
}

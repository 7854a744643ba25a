import { levelName } from '../record/levelNames';
import { fieldText, isDataField, type MarcRecord } from '../record/record';
import { subRecordsOf } from '../record/subRecords';
import type { Loss } from './loss';

/** MARC 21 has one item to a record, so every sub-record after the first is lost. */
export function laterLevelLosses(record: MarcRecord): Loss[] {
  return subRecordsOf(record)
    .subRecords.slice(1)
    .filter(({ fields }) => fields.length > 0)
    .map((subRecord) => ({
      tag: '002',
      what: `A sub-record (${levelName(subRecord)})`,
      detail: subRecord.fields.map((field) => (isDataField(field) ? fieldText(field) : field.value)).join(' '),
    }));
}

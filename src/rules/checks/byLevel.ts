import type { MarcRecord } from '../../record/record';
import { firstLevel, levelOpenedBy, subRecordsOf } from '../../record/subRecords';
import type { Finding } from '../finding';

/** Each sub-record is checked as a record, since each has its own title. A later level need not be complete. */
export function checkByLevel(record: MarcRecord, check: (record: MarcRecord) => Finding[]): Finding[] {
  const found = check(firstLevel(record));
  for (const { fields } of subRecordsOf(record).subRecords.slice(1)) {
    found.push(...check({ ...record, fields }).filter(({ field }) => field));
  }
  for (const field of record.fields) {
    if (field.tag !== '002' || levelOpenedBy(field)) continue;
    const message = 'This 002 names no level. One reads "level M", or "work TA level M" for a related work.';
    found.push({ rule: 'sub-record-level', severity: 'error', tag: '002', field, message });
  }
  return found;
}

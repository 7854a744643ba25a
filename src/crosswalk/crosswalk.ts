import type { Rules } from '../record/format';
import type { MarcRecord } from '../record/record';
import { firstLevel } from '../record/subRecords';
import { laterLevelLosses } from './laterLevels';
import type { Loss } from './loss';
import { toMarc2 } from './toMarc2/record';
import { toMarc21 } from './toMarc21/record';

export type { Loss } from './loss';
export { sheetLosses } from './sheetLosses';

/** The record in another format, with all that does not carry over. */
export function crosswalk(record: MarcRecord, from: Rules, to: Rules): { record: MarcRecord; losses: Loss[] } {
  const losses: Loss[] = [];
  if (from === to) return { record, losses };
  if (to === 'marc21') losses.push(...laterLevelLosses(record));
  return { record: to === 'marc21' ? toMarc21(firstLevel(record), losses) : toMarc2(record, losses), losses };
}

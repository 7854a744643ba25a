import { isDataField, type ControlField, type Field, type MarcRecord } from './record';

/** One bibliographic level of a work, as the Report's Appendix IX has them. Codes are in capitals. */
export interface Level {
  readonly code: string;
  /** On the first level of a related work: its relationship and its type of record. */
  readonly work?: string;
}

export interface SubRecord extends Level {
  readonly fields: Field[];
}

const DIVIDER = /^(?:WORK (\w\w) +)?LEVEL (\w)$/;

/** A sub-record is opened by a 002 of its own, because counts of fields would go wrong at the first line added. */
export function divider({ code, work }: Level): ControlField {
  return { tag: '002', value: `${work ? `work ${work} ` : ''}level ${code}` };
}

export function levelOpenedBy(field: Field): Level | undefined {
  if (field.tag !== '002' || isDataField(field)) return undefined;
  const [, work, code] = DIVIDER.exec(field.value.trim().toUpperCase()) ?? [];
  return code ? { code, work } : undefined;
}

/** The fields before the first divider, which all levels share, and the sub-records. Most records have none. */
export function subRecordsOf({ fields }: MarcRecord): { shared: Field[]; subRecords: SubRecord[] } {
  const shared: Field[] = [];
  const subRecords: SubRecord[] = [];
  for (const field of fields) {
    const level = levelOpenedBy(field);
    if (level) subRecords.push({ ...level, fields: [] });
    else (subRecords.at(-1)?.fields ?? shared).push(field);
  }
  return { shared, subRecords };
}

export function hasSubRecords({ fields }: MarcRecord): boolean {
  return fields.some(levelOpenedBy);
}

/** The item cataloged, without the items that it is part of or related to. */
export function firstLevel(record: MarcRecord): MarcRecord {
  if (!hasSubRecords(record)) return record;
  const { shared, subRecords } = subRecordsOf(record);
  return { ...record, fields: [...shared, ...(subRecords[0]?.fields ?? [])] };
}

import { isDataField, type Field } from './record';
import { levelOpenedBy } from './subRecords';

/**
 * Fields in order of the tag's first digit: by tag within 0XX-3XX, as they came within 4XX-9XX.
 * A data field stays in its sub-record, and the control fields that all levels share come first.
 */
export function inWrittenOrder<T extends Field>(fields: readonly T[]): T[] {
  let opened = 0;
  const ranked = fields.map((field) => {
    const isDivider = levelOpenedBy(field) !== undefined;
    if (isDivider) opened++;
    const level = isDivider || isDataField(field) ? opened : 0;
    return { field, level, rank: field.tag < '4' ? field.tag : field.tag.charAt(0) };
  });
  return ranked
    .sort((a, b) => a.level - b.level || (a.rank < b.rank ? -1 : a.rank > b.rank ? 1 : 0))
    .map(({ field }) => field);
}

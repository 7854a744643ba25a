import { CONTROL_TAGS } from '../../crosswalk/editions/controlFields';
import { writeCoded } from '../../crosswalk/editions/delimiters';
import type { Edition, EditionField, EditionRecord } from '../../crosswalk/editions/edition';
import { toEdition, type MnemonicOf } from '../../crosswalk/editions/toEdition';
import type { MarcRecord } from '../../record/record';
import { subRecordsOf, type Level } from '../../record/subRecords';
import { RecordRefused } from '../errors';
import { ENTRY_LENGTH } from '../iso2709/layout';
import { entriesFor, extensionOf, parseExtension, storedLength } from './extension';

type Encode = (text: string) => Uint8Array;

const MAX_LEVELS = 3;
const MAX_LEGENDS = 9;

/** One legend for each work, without its closing blank. The record's own comes first, and has no relationship. */
function legendsOf(levels: readonly Level[], type: string): string[] {
  if (levels[0]?.work) throw new RecordRefused('Its first 002 line names a related work, and must be its own level.');
  const legends: string[] = [];
  for (const { code, work } of levels) legends.push((work ?? legends.pop() ?? ` ${type}`) + code);
  if (legends.some((legend) => legend.length > 2 + MAX_LEVELS)) {
    throw new RecordRefused(`Its 002 lines give one work more than ${MAX_LEVELS} levels, which a legend cannot hold.`);
  }
  if (legends.length > 1 + MAX_LEGENDS) {
    throw new RecordRefused(`Its 002 lines name more than ${MAX_LEGENDS} related works, which a legend cannot count.`);
  }
  return legends;
}

/** A number too large for its place is all nines. Readers go by the counts, which always fit. */
function figures(value: number, width: number): string {
  return String(Math.min(value, 10 ** width - 1)).padStart(width, '0');
}

function directoryOfDirectory(
  parts: readonly (readonly EditionField[])[],
  entriesBefore: number,
  encode: Encode,
): string {
  let before = entriesBefore;
  const entries = parts.map((fields, index) => {
    const lengths = fields.map((field) => storedLength(field, encode));
    const count = lengths.reduce((sum, length) => sum + entriesFor(length), 0);
    const length = lengths.reduce((sum, each) => sum + each, 0);
    const start = ((before += count) - count) * ENTRY_LENGTH;
    return (index + 1).toString(36).toUpperCase() + figures(count, 3) + figures(start, 4) + figures(length, 4);
  });
  return entries.join('');
}

/** `toEdition`, a level at a time, with field 002 and the legend worked out from the sub-records as they now stand. */
export function toEditionByLevel(
  record: MarcRecord,
  edition: Edition,
  encode: Encode,
  mnemonicOf?: MnemonicOf,
): EditionRecord {
  const { shared, subRecords } = subRecordsOf(record);
  const fields = [...shared, ...(subRecords[0]?.fields ?? [])];
  const first = toEdition({ ...record, fields }, edition, mnemonicOf);
  const stray = extensionOf(first);
  if (subRecords.length === 0) {
    return stray ? { ...first, legend: String(parseExtension(stray)?.legends.length ?? 0) } : first;
  }
  const others = subRecords.slice(1).map(({ fields }) => toEdition({ ...record, fields }, edition, mnemonicOf));
  const unread = [first, ...others].map(extensionOf).find(Boolean);
  if (unread) {
    const text = unread.data.replace('\x1fa', '');
    throw new RecordRefused(`The 002 line “${text}” names no level. One reads “level M”, or “work TA level M”.`);
  }

  const controlTags = Object.values(CONTROL_TAGS[edition]);
  const head = first.fields.filter(({ tag }) => controlTags.includes(tag));
  const parts = [first.fields.filter((field) => !head.includes(field)), ...others.map(({ fields }) => fields)];
  const [own = '', ...related] = legendsOf(subRecords, first.type);
  const level = own.slice(2);
  const is1968 = edition === 'marc2-1968';
  const legends = is1968 || level.length === 1 ? related : [own, ...related];
  const value =
    legends.map((legend) => legend.padEnd(6)).join('') + directoryOfDirectory(parts, head.length + 1, encode);
  const extension = { tag: '002', indicators: '  ', data: is1968 ? value : writeCoded([{ code: 'a', value }]) };
  const controls = head.toSpliced(head.filter(({ tag }) => tag < '002').length, 0, extension);
  return { ...first, level, legend: String(related.length), fields: [...controls, ...parts.flat()] };
}

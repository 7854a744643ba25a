import { rulesOf, type Rules } from '../record/format';
import type { MarcRecord } from '../record/record';
import { fieldLine } from './line/fieldLine';
import { newLine, type Worksheet } from './worksheet';

/** A sheet of numeric lines that compiles back to exactly this record. */
export function toWorksheet(record: MarcRecord, rules: Rules = rulesOf(record)): Worksheet {
  const lines = [{ tag: 'LDR', value: record.leader }, ...record.fields].map(fieldLine);
  return { rules, lines: lines.map(({ tag, data }) => newLine(tag, data)), boxes: {}, imported: true };
}

import { rulesOf } from '../record/format';
import type { MarcRecord } from '../record/record';
import { keyedCodes, SEARCH_CODE_TAG, searchCode } from '../rules/searchCode/searchCode';
import { compile } from './compile';
import { newLine, type Worksheet } from './worksheet';

/** A code that was keyed stays: the Report allows several where the choice of characters is not clear. */
function missingCode(record: MarcRecord): string | undefined {
  const code = rulesOf(record) === 'marc2' ? searchCode(record) : undefined;
  return code && !keyedCodes(record).includes(code) ? code : undefined;
}

function inTagOrder<T extends { readonly tag: string }>(items: readonly T[], added: T): T[] {
  const later = items.findIndex(({ tag }) => /^\d/.test(tag) && tag.slice(0, 3) > SEARCH_CODE_TAG);
  const at = later < 0 ? items.length : later;
  return [...items.slice(0, at), added, ...items.slice(at)];
}

/** The sheet with its search code. It is the same sheet if it has the code, has no title or is not MARC II. */
export function withSearchCode(sheet: Worksheet): Worksheet {
  const code = sheet.rules === 'marc2' && missingCode(compile(sheet).record);
  if (!code) return sheet;
  const { lines, imported } = sheet;
  const empty = lines.find(({ tag, data }) => /^(?:SCO|039)$/i.test(tag.trim()) && !data.trim());
  if (empty) return { ...sheet, lines: lines.map((line) => (line === empty ? { ...line, data: code } : line)) };
  const line = newLine(imported ? SEARCH_CODE_TAG : 'SCO', code);
  return { ...sheet, lines: imported ? inTagOrder(lines, line) : [...lines, line] };
}

/** The same for a record. */
export function recordWithSearchCode(record: MarcRecord): MarcRecord {
  const value = missingCode(record);
  if (!value) return record;
  const field = { tag: SEARCH_CODE_TAG, ind1: ' ', ind2: ' ', subfields: [{ code: 'a', value }] };
  return { ...record, fields: inTagOrder(record.fields, field) };
}

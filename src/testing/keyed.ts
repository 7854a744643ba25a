import { mrkLine } from '../io/mrk';
import { compile } from '../worksheet/compile';
import { newLine, type Worksheet } from '../worksheet/worksheet';

/** A MARC II sheet of these lines. */
export function sheetOf(...lines: readonly (readonly [tag: string, data: string])[]): Worksheet {
  return { rules: 'marc2', lines: lines.map(([tag, data]) => newLine(tag, data)), boxes: {} };
}

/** The sheet's fields in MARCMaker notation. */
export function keyedFields(sheet: Worksheet): string[] {
  return compile(sheet, { entered: '1968-01-15' }).record.fields.map(mrkLine);
}

/** The field that one line makes, in MARCMaker notation. */
export function keyedField(tag: string, data: string): string {
  const fields = keyedFields(sheetOf([tag, data]));
  return fields.findLast((line) => !line.startsWith('=008')) ?? '';
}

import { fieldText, isDataField, type DataField, type Field, type MarcRecord } from '../record/record';
import { parseCardNumber, printedCardNumber } from '../rules/numbers/cardNumber';
import { buildRecord } from '../worksheet/assemble/buildRecord';
import type { KeyedField } from '../worksheet/assemble/keyedField';
import { isBoxesLine } from '../worksheet/boxes/boxesLine';
import { typedBoxes } from '../worksheet/boxes/typedBoxes';
import type { BoxReading } from '../worksheet/compiled';
import { readLine, type ReadLine } from '../worksheet/line/readLine';
import type { Worksheet } from '../worksheet/worksheet';
import { sheetFromText } from './sheetText';

/** A field that was keyed, with its lines. */
export interface Entry {
  /** In the form that is compared: a control field is one ‡a, and a line with no usable tag has an empty one. */
  readonly field: DataField;
  /** The field in the record. */
  readonly source: Field;
  readonly lines: KeyedField['lines'];
}

/** What a sheet amounts to. */
export interface Work {
  /** With the context, and without a local number. */
  readonly record: MarcRecord;
  /** In sheet order. */
  readonly entries: readonly Entry[];
  /** The fields of the context alone. */
  readonly around: readonly Entry[];
  readonly boxes: Readonly<Record<string, BoxReading>>;
  readonly typed: ReadonlyMap<string, string>;
}

function oneValue(tag: string, value: string): DataField {
  return { tag, ind1: ' ', ind2: ' ', subfields: [{ code: 'a', value }] };
}

function comparable(field: Field): DataField {
  const text = isDataField(field) ? fieldText(field) : field.value;
  const number = /^0(01|10)$/.test(field.tag) ? parseCardNumber(text) : undefined;
  if (number) return oneValue(field.tag, printedCardNumber(number));
  return isDataField(field) ? field : oneValue(field.tag, text);
}

function untagged(read: ReadLine): KeyedField[] {
  if (read.cell || read.preprinted || isBoxesLine(read.line)) return [];
  return [{ field: oneValue('', read.keyed.text), lines: [read] }];
}

/** Compiles a sheet below the lines of its context, which may settle its indicators. */
export function readWork(sheet: Worksheet, context?: string): Work {
  const above = sheetFromText(context, sheet.rules).lines;
  const whole = { ...sheet, lines: [...above, ...sheet.lines] };
  const lines = whole.lines.map((line) => readLine(line, sheet.rules));
  const { record, boxes, origins } = buildRecord(whole, lines, {}, []);
  const fields = [...origins.fields.values()];
  // In MARC 21 a CRD line makes both 001 and 010, and is one thing to get right.
  const isEcho = (each: KeyedField): boolean =>
    each.field.tag === '001' && fields.some((other) => other !== each && other.lines[0] === each.lines[0]);
  const all = [...fields, ...(origins.languageLine ? [origins.languageLine] : []), ...lines.flatMap(untagged)]
    .filter((each) => !isEcho(each))
    .sort((a, b) => lines.indexOf(a.lines[0]) - lines.indexOf(b.lines[0]))
    .map(({ field, lines: own }) => ({ field: comparable(field), source: field, lines: own }));
  const isContext = (entry: Entry): boolean => entry.lines.every(({ line }) => above.includes(line));
  return {
    record: { ...record, fields: record.fields.filter((field) => field.tag !== '001' || origins.fields.has(field)) },
    entries: all.filter((entry) => !isContext(entry)),
    around: all.filter(isContext),
    boxes,
    typed: typedBoxes(whole, lines, []),
  };
}

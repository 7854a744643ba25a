import { fieldToMarc21 } from '../crosswalk/toMarc21/fields';
import { isDataField } from '../record/record';
import { defaultIndicator } from './assemble/indicators';
import type { KeyedField } from './assemble/keyedField';
import { isBoxesLine } from './boxes/boxesLine';
import type { DelimiterMark, LineReading } from './compiled';
import { nextSlot } from './line/nextSlot';
import type { ReadLine } from './line/readLine';
import { writeTagCell } from './line/tagCell';
import type { Origins } from './problems/origins';

const UNKNOWN: LineReading = { meaning: '', numeric: '', inferred: false, mnemonic: false, opening: '', marks: [] };
const BOXES: LineReading = { ...UNKNOWN, meaning: 'Boxes', numeric: '008', mnemonic: true, opening: 'as 4=X 14=NYU' };

function numericOf({ cell, rule, rules }: ReadLine, keyed: KeyedField | undefined): string {
  if (!cell) return '';
  const field = keyed?.field;
  if (field) return isDataField(field) ? writeTagCell(field.tag, [field.ind1, field.ind2]) : field.tag;
  if (cell.control || cell.tag === '001') return cell.tag;
  const [ind1, ind2] = [cell.ind1 ?? defaultIndicator(rule?.ind1), cell.ind2 ?? defaultIndicator(rule?.ind2)];
  const blank = { tag: cell.tag, ind1, ind2, subfields: [{ code: 'a', value: '' }] };
  const shown =
    rules === 'marc21' && cell.spelling
      ? fieldToMarc21(blank, { mainEntry: blank, language: '', losses: [] })[0]
      : blank;
  return shown ? writeTagCell(shown.tag, [shown.ind1, shown.ind2]) : '';
}

function marksOf({ parts, keyed, rule }: ReadLine): DelimiterMark[] {
  return parts.flatMap(({ delimiter, code, inferred = false }) => {
    if (!delimiter) return [];
    const name = rule?.subfields[code]?.name ?? (code === 'v' && rule?.tag === '490' ? 'number' : '');
    return { from: keyed.typedAt(delimiter.from), to: keyed.typedAt(delimiter.to), code, name, inferred };
  });
}

function reading(read: ReadLine, numeric: string, inferred: boolean): LineReading {
  const { cell, rule, parts } = read;
  if (!cell) return isBoxesLine(read.line) ? BOXES : UNKNOWN;
  const opens = parts[0]?.code ?? cell.spelling?.mnemonic.joins ?? 'a';
  return {
    meaning: cell.spelling?.meaning ?? rule?.name ?? (cell.tag === 'LDR' ? 'Leader' : 'Local or undefined field'),
    numeric,
    inferred,
    mnemonic: cell.spelling !== undefined,
    rule,
    opening: rule?.subfields[opens]?.name ?? '',
    marks: marksOf(read),
    next: nextSlot(read),
  };
}

// A reading keeps its identity while nothing in it changes, so that the screen redraws only the line being typed.
const lastReadings = new WeakMap<ReadLine, LineReading>();

/** How each line was understood, by line id. */
export function lineReadings(lines: readonly ReadLine[], { fields }: Origins): Map<string, LineReading> {
  const fieldOfLine = new Map<ReadLine, KeyedField>();
  for (const keyed of fields.values())
    for (const read of keyed.lines) if (!fieldOfLine.has(read)) fieldOfLine.set(read, keyed);
  return new Map(
    lines.map((read) => {
      const keyed = fieldOfLine.get(read);
      const [numeric, inferred] = [numericOf(read, keyed), keyed?.inferred ?? false];
      const last = lastReadings.get(read);
      const current = last?.numeric === numeric && last.inferred === inferred ? last : reading(read, numeric, inferred);
      lastReadings.set(read, current);
      return [read.line.id, current];
    }),
  );
}

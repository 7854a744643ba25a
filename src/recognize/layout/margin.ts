import type { Guess } from '../guess';
import { lcCallNumber, localCallNumber } from './callNumber';
import { sure } from './keying';
import type { Row } from './rows';

const CLASS =
  /^(?:[A-Z]{1,3} ?\d{1,4}(?:\.\d+)?(?: ?\.[A-Z]\d+)?|[A-Zjqf+*]?\d{2,3}(?:\.\d+)?|[A-Z]{1,3}|Ref\.?|Fic|Folio|[jqf])$/;
const MARK =
  /^(?:[.-]?\p{L}{0,3} ?\d[\d.]*\p{L}{0,4}\d?|\p{Lu}\p{L}{0,2}|FIC|(?:v|vol|no|pt|c|cop|copy)\.? ?\d[\d-]*)$/u;
const LC_CLASS = /^[A-HJ-NP-VZ][A-Z]{0,2} ?\d{1,4}(?:\.\d+)?(?: ?\.?[A-Z]\d| \d{4})/;
/** With one space after it, only a number that could be nothing else is taken for part of a call number. */
const CLOSE_SET = /^(?:[A-Z]{1,3}\d{1,4}(?:\.\d+)?|\d{3}\.\d+|\.?[A-Z][a-z]?\d{1,4}[a-z]{0,3})(?= )/;

function leftColumn(row: Row, closeSet: boolean): string {
  return (closeSet ? CLOSE_SET.exec(row.text)?.[0] : undefined) ?? row.text.split(/ {2}/)[0] ?? '';
}

/** Takes a call number out of the left margin, or from above the heading. */
export function takeMargin(rows: readonly Row[]): { rows: Row[]; parts: string[] } {
  const closeSet = rows.length > 2 && rows.slice(0, 2).every(({ text }) => CLOSE_SET.test(text));
  const first = rows.slice(0, 3).findIndex((row, index) => {
    const column = leftColumn(row, closeSet);
    const standsOut = index === 0 || (column !== row.text && row.indent < (rows[0]?.indent ?? 0));
    return (
      standsOut &&
      (CLASS.test(column) ||
        (LC_CLASS.test(column) && /^(?:\S{1,14} ?){1,4}$/.test(column) && !/[a-z]{4}/.test(column)))
    );
  });
  const parts: string[] = [];
  const rest = rows.flatMap((row, index) => {
    const column = leftColumn(row, closeSet);
    if (first < 0 || index !== first + parts.length || parts.length > 5 || (index > first && !MARK.test(column)))
      return row;
    parts.push(column);
    const text = row.text.slice(column.length).trimStart();
    return text
      ? {
          ...row,
          text,
          indent: closeSet && row.text[column.length + 1] !== ' ' ? 0 : row.indent + row.text.length - text.length,
        }
      : [];
  });
  const isCallNumber = rest.length > 0 && (parts.length > 1 || /\d/.test(parts.join('')));
  return isCallNumber ? { rows: rest, parts } : { rows: [...rows], parts: [] };
}

export function readMargin(parts: readonly string[], footHasOne: boolean): Guess[] {
  if (parts.length === 0) return [];
  const number = parts.join(' ').replace(/^([A-Z]{1,3}) (?=\d)/, '$1');
  const local = localCallNumber(parts);
  if (footHasOne || !LC_CLASS.test(number)) return [sure(local)];
  const doubt = "This number in the margin may be the library's own and not LC's.";
  return [{ lines: [lcCallNumber(number)], doubt, others: [[local]] }];
}

import type { Rules } from '../record/format';

/** A line as it was typed. With no data it is a preprinted line, and is ignored. */
export interface Line {
  /** Stable while the line is edited or moved; unique within its sheet. */
  readonly id: string;
  readonly tag: string;
  /** May hold line breaks, which count as a space. */
  readonly data: string;
  /** Set on a line that was tagged from a card's text without being sure, until someone has checked it. */
  readonly doubt?: Doubt;
}

export interface Doubt {
  readonly why: string;
  /** Other readings of the same words, best first. */
  readonly others: readonly (readonly Pick<Line, 'tag' | 'data'>[])[];
  /** How many lines, from this one on, make up the present reading. */
  readonly span: number;
  /** Words that may have been misread from a scan. */
  readonly words?: readonly string[];
}

/** Box id to what was typed in it. An empty or absent box is derived; `-` means no, or none. */
export type Boxes = Readonly<Record<string, string>>;

export interface Worksheet {
  readonly rules: Rules;
  readonly lines: readonly Line[];
  readonly boxes: Boxes;
  /** Set on a sheet made from a record: its fields keep their order, and nothing is added that it lacked. */
  readonly imported?: boolean;
}

// The random part keeps new lines apart from stored ones; the counter keeps ids short and cheap.
const idPrefix = Math.random().toString(36).slice(2, 8);
let linesMade = 0;

export function newLine(tag = '', data = ''): Line {
  return { id: idPrefix + (linesMade++).toString(36), tag, data };
}

const PREPRINTED = ['CRD', 'MEP', 'UTI', 'TILX', 'EDN', 'IMP', 'COL', 'SET', 'GEN', 'SUT', 'AEP', 'CAL', 'DDC', 'LAN'];

/** A new sheet, with the usual lines preprinted. */
export function newWorksheet(rules: Rules = 'marc2'): Worksheet {
  return { rules, lines: PREPRINTED.map((tag) => newLine(tag)), boxes: {} };
}

/** True when nothing has been keyed on the sheet. */
export function isBlank(sheet: Worksheet): boolean {
  return sheet.lines.every((line) => !line.data.trim()) && Object.values(sheet.boxes).every((value) => !value);
}

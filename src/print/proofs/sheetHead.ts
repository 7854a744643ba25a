import { RULES_NAMES } from '../../record/format';
import { controlField, dataFields, subfieldValue, type MarcRecord } from '../../record/record';
import type { Worksheet } from '../../worksheet/worksheet';
import { changedSinceProof, type PrintSheet } from '../printSheet';
import type { Run } from '../type/flow';
import { blockOf, bottomOf, column, type Block } from './block';
import { across, blanksToFill, QUIET, words } from './ink';
import { onOneLine } from './keyedRuns';
import { tally } from './problemNotes';
import { DATA_X, NOTES_WIDTH, NUMERIC_X, type Setting } from './setting';

// A longer one is a slip of keying. Its line gives it in full, and a heading must leave room on the page.
const LONGEST_NUMBER = 40;

function controlNumber(record: MarcRecord): string {
  const held = controlField(record, '001')?.value ?? subfieldValue(dataFields(record, '010')[0], 'a') ?? '';
  const number = onOneLine(held).trim().replace(/ +/g, ' ');
  if (!number) return 'No control number';
  return `Control no. ${number.length > LONGEST_NUMBER ? `${number.slice(0, LONGEST_NUMBER)}…` : number}`;
}

function title({ number, compiled }: PrintSheet, { size }: Setting, continued: boolean): Run[] {
  return [
    { text: `Sheet ${number}`, face: 'bold', size: size * 1.35 },
    { text: continued ? ', continued' : '', face: 'italic' },
    { text: `\u00a0\u00a0 ${controlNumber(compiled.record)}` },
  ];
}

function state(sheet: PrintSheet, before: Worksheet): string {
  const { rules } = sheet.worksheet;
  const was = before.rules === rules ? '' : ` (was ${RULES_NAMES[before.rules]})`;
  const changed = changedSinceProof(sheet) ? ' · changed since the last proof' : '';
  return `${RULES_NAMES[rules]}${was} · ${tally(sheet.compiled.problems)}${changed}`;
}

/** The sheet's name and state, a place for initials, and the heads of the columns. */
export function sheetHead(sheet: PrintSheet, before: Worksheet, setting: Setting, continued = false): Block {
  const { width, size, compact } = setting;
  const initials = continued ? [] : blanksToFill(compact ? ['Initials'] : ['Initials', 'Date'], width, size * 1.35, 46);
  const about: Run = { text: state(sheet, before), size: 7.5, gray: QUIET };
  const area = { x: 0, width: width - (compact ? 85 : NOTES_WIDTH + 10), size, leading: size * 1.8 };
  const runs = title(sheet, setting, continued);
  const pieces = column(compact && !continued ? [...runs, { text: '\u00a0\u00a0 ' }, about] : runs, area);
  if (!compact && !continued)
    pieces.push(...column([about], { ...area, size: 7.5, leading: 11, top: bottomOf(pieces) }));
  const top = bottomOf(pieces);
  const bottom = top + (compact || continued ? 1 : 17);
  const columns = {
    Tag: 0,
    Numeric: NUMERIC_X,
    'Data as keyed': DATA_X,
    'Problems and corrections': width - NOTES_WIDTH,
  };
  const heads = Object.entries(compact || continued ? {} : columns).map(([text, x]) =>
    words(text, x, bottom - 4, 7, 'italic', QUIET),
  );
  return blockOf([...pieces, { top: 0, bottom, marks: [...initials, ...heads, across(0, width, bottom, 0, 0.7)] }]);
}

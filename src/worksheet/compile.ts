import type { Problem } from '../record/problem';
import { dataFields, subfieldValue } from '../record/record';
import { checkRecord } from '../rules/check';
import { buildRecord, type Built } from './assemble/buildRecord';
import type { Compiled, CompileOptions } from './compiled';
import { readLine } from './line/readLine';
import { lineProblems } from './problems/lineProblems';
import { placeFinding } from './problems/placeFinding';
import { lineReadings } from './readings';
import type { Worksheet } from './worksheet';

function unknownCountry({ record, boxes, origins }: Built): Problem[] {
  const place = subfieldValue(dataFields(record, /^26[04]$/)[0], 'a');
  const guessed = boxes[14]?.derived && boxes[14].value === 'XX' && origins.boxes.some(({ id }) => id === '14');
  if (!guessed || !place || /\b(n\.\s?p|s\.\s?l)\b|not identified/i.test(place)) return [];
  const message = `The country of "${place.replace(/(?<![\s,:;])[\s,:;]+$/, '')}" is not known, so it is coded xx. Box 14 can give it.`;
  return [{ rule: 'unknown-country', severity: 'warning', message, tag: '008', place: { box: '14' } }];
}

function inSheetOrder(problems: Problem[], { lines }: Worksheet): Problem[] {
  const order = new Map(lines.map(({ id }, index) => [id, index]));
  const row = ({ place }: Problem): number =>
    !place ? lines.length + 1 : 'box' in place ? lines.length : (order.get(place.line) ?? 0);
  const column = ({ place }: Problem): number => (place && 'line' in place && place.cell === 'data' ? place.from : -1);
  return problems.sort((a, b) => row(a) - row(b) || column(a) - column(b));
}

/** The record that a sheet makes, its problems, and how each line and box was read. It never throws on what was typed. */
export function compile(sheet: Worksheet, options: CompileOptions = {}): Compiled {
  const lines = sheet.lines.map((line) => readLine(line, sheet.rules));
  const problems = lines.flatMap(lineProblems);
  const built = buildRecord(sheet, lines, options, problems);
  const { record, boxes, origins } = built;
  problems.push(...unknownCountry(built));
  for (const finding of checkRecord(record, sheet.rules)) problems.push(placeFinding(finding, origins, sheet.lines));
  return { record, boxes, problems: inSheetOrder(problems, sheet), lines: lineReadings(lines, origins) };
}

import { holdsInEditions } from '../io/editions/source';
import type { Notice, ReadItem } from '../io/readItem';
import { rulesOf, type Rules } from '../record/format';
import { isError, type Severity } from '../record/problem';
import { checkRecord } from '../rules/check';
import { compile } from '../worksheet/compile';
import { readInput } from './input';
import { count, EXIT, problemLine, tell } from './messages';
import { writeStandardOutput } from './output';

export interface CheckOptions {
  readonly rules?: Rules;
  readonly json?: boolean;
  readonly notes?: boolean;
}

/** Handing on each record's lines by themselves costs more than wording them. */
const PIECE_LENGTH = 1 << 14;

type Tally = Record<Severity | 'record', number>;

function problemsOf({ sheet, record, source, number }: ReadItem, rules?: Rules): readonly Notice[] {
  if (sheet) return compile({ ...sheet, rules: rules ?? sheet.rules }, { localNumber: number }).problems;
  if (record && source) return checkRecord(record, rules ?? 'marc2').filter(holdsInEditions);
  return record ? checkRecord(record, rules ?? rulesOf(record)) : [];
}

function problemJson(item: ReadItem, { tag = '', severity, rule, message }: Notice): string {
  return JSON.stringify({ record: item.number, tag, severity, rule, message });
}

async function* report(file: string, { rules, json, notes }: CheckOptions, found: Tally): AsyncGenerator<string> {
  let opened = false;
  let text = '';
  for await (const item of readInput(file)) {
    found.record++;
    for (const problem of [...item.notices, ...problemsOf(item, rules)]) {
      found[problem.severity]++;
      if (isError(problem)) process.exitCode = EXIT.problems;
      if (json) text += `${opened ? ',' : '['}\n  ${problemJson(item, problem)}`;
      else if (notes || problem.severity !== 'note') text += `${problemLine(item, problem)}\n`;
      opened = true;
    }
    if (text.length < PIECE_LENGTH) continue;
    yield text;
    text = '';
  }
  yield json ? text + (opened ? '\n]\n' : '[]\n') : text;
}

export async function check(file: string, options: CheckOptions): Promise<void> {
  const found: Tally = { record: 0, error: 0, warning: 0, note: 0 };
  await writeStandardOutput(report(file, options, found));
  if (options.json) return;
  tell(`${count(found.record, 'record')} checked: ${count(found.error, 'error')}, ${count(found.warning, 'warning')}.`);
}

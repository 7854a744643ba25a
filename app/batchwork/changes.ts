import { applyEdits } from '../../src/worksheet/edits';
import { withSearchCode } from '../../src/worksheet/fillSearchCode';
import { replacer, type Replacement } from '../../src/worksheet/replace';
import type { Line, Worksheet } from '../../src/worksheet/worksheet';
import type { Problem } from '../../src/record/problem';
import type { StoredSheet } from '../storage/rows';
import { compileStored } from '../storage/summarize';

/** One change to many sheets. */
export interface BatchChange {
  readonly batchId: string;
  readonly ids: readonly string[];
  /** As the undo names it: Replace “a” with “b”. */
  readonly label: string;
  readonly what: Replacement | { readonly rule: string } | 'search codes';
}

/** A line or box before and after; empty on the side where it is absent. */
export type Difference = readonly [before: string, after: string];

/** One fix at a time, since each moves the text under the next. A fix that does not mend its problem is not kept. */
function withRuleFixed(sheet: StoredSheet, rule: string): Worksheet {
  const problemsOn = (worksheet: Worksheet): Problem[] =>
    compileStored({ ...sheet, worksheet }).problems.filter((each) => each.rule === rule && each.severity !== 'note');
  let { worksheet } = sheet;
  let problems = problemsOn(worksheet);
  for (let index = 0; index < problems.length; index++) {
    const fix = problems[index]?.fix;
    if (!fix) continue;
    const fixed = applyEdits(worksheet, fix.edits);
    const left = problemsOn(fixed);
    if (left.length < problems.length) [worksheet, problems, index] = [fixed, left, -1];
  }
  return worksheet;
}

/** What a change makes of a sheet: the same worksheet where it does nothing. */
export function editorOf({ what }: BatchChange): (sheet: StoredSheet) => Worksheet {
  if (what === 'search codes') return ({ worksheet }) => withSearchCode(worksheet);
  if ('rule' in what) return (sheet) => withRuleFixed(sheet, what.rule);
  const replace = replacer(what);
  return ({ worksheet, number }) => {
    try {
      return replace(worksheet);
    } catch (cause) {
      throw new Error(`Sheet ${number}: ${(cause as Error).message}`, { cause });
    }
  };
}

function textsOf({ lines, boxes }: Worksheet): Map<string, string> {
  return new Map([
    ...lines.map(({ id, tag, data }: Line) => [`line ${id}`, `${tag}  ${data}`] as const),
    ...Object.entries(boxes).map(([box, value]) => [`box ${box}`, `Box ${box}  ${value}`] as const),
  ]);
}

export function differences(before: Worksheet, after: Worksheet): Difference[] {
  const [was, is] = [textsOf(before), textsOf(after)];
  return [...new Set([...was.keys(), ...is.keys()])]
    .map((key): Difference => [was.get(key) ?? '', is.get(key) ?? ''])
    .filter(([one, other]) => one !== other);
}

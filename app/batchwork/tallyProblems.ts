import { isError, type Problem } from '../../src/record/problem';
import { isBlank } from '../../src/worksheet/worksheet';
import { compileStored } from '../storage/summarize';
import { eachChunk, type Step } from './eachChunk';

/** One rule's problems over a batch. */
export interface RuleTally {
  readonly rule: string;
  readonly severity: Problem['severity'];
  count: number;
  fixable: number;
  /** The sheets that have it. */
  readonly ids: string[];
  readonly example: string;
}

export interface Tally {
  /** Errors first, then the commonest. */
  readonly rules: readonly RuleTally[];
  readonly damaged: number;
}

export async function tallyProblems(ids: readonly string[], step: Step): Promise<Tally> {
  const tallies = new Map<string, RuleTally>();
  const damaged = await eachChunk(ids, step, (sheets) => {
    for (const sheet of sheets.filter(({ worksheet }) => !isBlank(worksheet))) {
      for (const { rule, severity, message, fix } of compileStored(sheet).problems) {
        if (severity === 'note') continue;
        const key = `${severity} ${rule}`;
        const example = `Sheet ${sheet.number}: ${message}`;
        const tally: RuleTally = tallies.get(key) ?? { rule, severity, count: 0, fixable: 0, ids: [], example };
        tallies.set(key, tally);
        tally.count++;
        if (fix) tally.fixable++;
        if (tally.ids.at(-1) !== sheet.id) tally.ids.push(sheet.id);
      }
    }
  });
  const rules = [...tallies.values()].sort((a, b) => Number(isError(b)) - Number(isError(a)) || b.count - a.count);
  return { rules, damaged };
}

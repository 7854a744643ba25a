import { checkHeadings } from '../../src/io/headings/checkHeadings';
import { isError, type Problem } from '../../src/record/problem';
import { storedReferences } from '../headings/storedLists';
import { compileStored } from '../storage/summarize';
import { isUnkeyed } from '../templates/prefilled';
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
  /** Why headings were not checked against the loaded lists. */
  readonly listFailure?: string;
}

export async function tallyProblems(ids: readonly string[], step: Step): Promise<Tally> {
  const tallies = new Map<string, RuleTally>();
  let listFailure: string | undefined;
  const references = await storedReferences().catch((error: Error) => void (listFailure = error.message));
  const damaged = await eachChunk(ids, step, (sheets) => {
    for (const sheet of sheets.filter(({ worksheet }) => !isUnkeyed(worksheet))) {
      const { record, problems } = compileStored(sheet);
      const found: Problem[] = [...problems, ...(references ? checkHeadings(record, references) : [])];
      for (const { rule, severity, message, fix } of found) {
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
  return { rules, damaged, listFailure };
}

import type { DelimiterMark } from '../../worksheet/compiled';
import type { Run } from '../type/flow';
import type { WordChange } from './changes';
import { QUIET } from './ink';

interface Span {
  readonly from: number;
  readonly to: number;
}

interface Markup {
  readonly delimiters?: readonly DelimiterMark[];
  readonly changes?: readonly WordChange[];
  /** The characters that an error or warning is about. */
  readonly queried?: readonly Span[];
}

export const ADDED = { face: 'bold', underline: true } as const;
export const REMOVED = { strike: true, gray: QUIET } as const;
export const OPENS = { face: 'italic', size: 6.5, gray: QUIET } as const;

export const NO_BREAK = '\u00a0';

export function onOneLine(text: string): string {
  return text.replace(/[\t\n\r]/g, ' ');
}

/** What a delimiter opens. Its code is given unless it was typed. */
function opens({ code, name }: DelimiterMark, typed: string): Run {
  const label = [typed.endsWith(code) ? '' : `‡${code}`, name].filter(Boolean).join(' ');
  return { ...OPENS, text: ` ${label} `.replace(/ (?!$)/g, NO_BREAK) };
}

/** A cell's text exactly as typed, with its delimiters, changes and queried characters picked out. */
export function keyedRuns(text: string, { delimiters = [], changes = [], queried = [] }: Markup): Run[] {
  const edges = [...delimiters, ...changes, ...queried].flatMap(({ from, to }) => [from, to]);
  // A letter keeps its combining marks, wherever a problem's place ends.
  const isCut = (at: number): boolean => at <= text.length && !/^[\p{M}\udc00-\udfff]/u.test(text.charAt(at));
  const cuts = [...new Set([0, ...edges.filter(isCut), text.length])].sort((a, b) => a - b);
  const runs: Run[] = [];
  for (const [index, at] of cuts.entries()) {
    const delimiter = delimiters.find(({ to }) => to === at);
    if (delimiter) runs.push(opens(delimiter, text.slice(delimiter.from, at)));
    const change = changes.find(({ from }) => from === at);
    if (change?.removed) runs.push({ ...REMOVED, text: onOneLine(change.removed) });
    if (change?.removed && change.to > at) runs.push({ text: ' ' });
    if (at === text.length) break;
    const holds = ({ from, to }: Span): boolean => from <= at && at < to;
    runs.push({
      text: onOneLine(text.slice(at, cuts[index + 1])),
      ...(delimiters.some(holds) && { face: 'bold' }),
      ...(queried.some(holds) && { underline: true }),
      ...(changes.some(holds) && ADDED),
    });
  }
  return runs;
}

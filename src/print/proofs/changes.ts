import { diffArrays } from 'diff';
import type { Line, Worksheet } from '../../worksheet/worksheet';
import { keyedLines, tagOf } from '../printSheet';

/** A line as it is now and as it was at the last proof. An added line has no `was`, a removed one no `now`. */
export interface LineChange {
  readonly now?: Line;
  readonly was?: Line;
}

/** At `from` in today's text, `removed` gave way to what now runs up to `to`. */
export interface WordChange {
  readonly from: number;
  readonly to: number;
  readonly removed: string;
}

export function readsAlike(a: Line, b: Line): boolean {
  return a.data === b.data && tagOf(a) === tagOf(b);
}

/** Pairs the lines of one changed stretch: by id, or by tag for a line that was keyed afresh. */
function paired(old: readonly Line[], fresh: readonly Line[]): LineChange[] {
  const rekeyed = (was: Line, now: Line): boolean =>
    tagOf(was) === tagOf(now) && !fresh.some(({ id }) => id === was.id);
  const changes: LineChange[] = [];
  let rest = old;
  for (const now of fresh) {
    const same = rest.findIndex(({ id }) => id === now.id);
    const at = same >= 0 ? same : rest.findIndex((was) => rekeyed(was, now));
    changes.push(...rest.slice(0, Math.max(at, 0)).map((was) => ({ was })), { now, was: rest[at] });
    rest = rest.slice(at + 1);
  }
  return [...changes, ...rest.map((was) => ({ was }))];
}

/** The sheet's lines in order, with removed ones where they stood. A moved line is removed and added. */
export function lineChanges(sheet: Worksheet, proofedAs: Worksheet): LineChange[] {
  const changes: LineChange[] = [];
  let [old, fresh]: [Line[], Line[]] = [[], []];
  const lines = keyedLines(sheet);
  let next = 0;
  for (const { added, removed, value, count } of diffArrays(keyedLines(proofedAs), lines, { comparator: readsAlike })) {
    if (removed) {
      old.push(...value);
      continue;
    }
    const current = lines.slice(next, (next += count));
    if (added) fresh.push(...current);
    else {
      changes.push(...paired(old, fresh), ...current.map((now) => ({ now, was: now })));
      [old, fresh] = [[], []];
    }
  }
  return [...changes, ...paired(old, fresh)];
}

// Past this many edits the text was rewritten, and comparing it word by word would be slow and of no use.
const MOST_EDITS = 400;

export function wordChanges(was: string, now: string): WordChange[] {
  if (was === now) return [];
  const tokens = (text: string): string[] => text.match(/\s+|--|(?:(?!--)\S)+/g) ?? [];
  const parts = diffArrays(tokens(was), tokens(now), { maxEditLength: MOST_EDITS });
  if (!parts) return [{ from: 0, to: now.length, removed: was }];
  const changes: WordChange[] = [];
  let at = 0;
  for (const [index, { added, removed, value }] of parts.entries()) {
    const text = value.join('');
    const from = at;
    if (!removed) at += text.length;
    // A space between two changed words belongs to the change, so that a reworded phrase reads as one.
    const bridges = !added && !removed && !text.trim() && index > 0 && index < parts.length - 1;
    if (!added && !removed && !bridges) continue;
    const open = changes.at(-1)?.to === from ? changes.pop() : undefined;
    changes.push({ from: open?.from ?? from, to: at, removed: (open?.removed ?? '') + (added ? '' : text) });
  }
  return changes;
}

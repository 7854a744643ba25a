import type { Worksheet } from '../../../src/worksheet/worksheet';
import { scanOf } from '../../storage/scan';
import { isUnkeyed } from '../../templates/prefilled';
import type { Edits } from '../file/format';
import { takesIn } from '../lineage';

export interface Side {
  readonly worksheet: Worksheet;
  readonly edits: Edits;
  /** Tells two scans apart that have the same name. */
  readonly scanSize?: number;
}

/** `alike`: neither copy is newer, but they read the same. */
export type Verdict = 'ours' | 'theirs' | 'alike' | 'conflict';

/** What was typed, whatever its lines' ids and the order in which its boxes were filled. */
export function wordingOf({ rules, lines, boxes }: Worksheet): string {
  const typed = lines.filter(({ data }) => data).map(({ tag, data }) => [tag, data]);
  const filled = Object.entries(boxes).filter(([, value]) => value);
  return JSON.stringify([rules, typed, filled.sort()]);
}

export function readAlike(one: Side, other: Side): boolean {
  const sameScan = one.scanSize === undefined || other.scanSize === undefined || one.scanSize === other.scanSize;
  const sameName = scanOf(one.worksheet)?.name === scanOf(other.worksheet)?.name;
  return sameScan && sameName && wordingOf(one.worksheet) === wordingOf(other.worksheet);
}

function isEmpty({ worksheet }: Side): boolean {
  return isUnkeyed(worksheet) && !scanOf(worksheet);
}

/** Which copy of a sheet is to stand. Clocks play no part, since two computers' never agree. */
export function verdictOn(ours: Side, theirs: Side): Verdict {
  const [oursHasAll, theirsHasAll] = [takesIn(ours.edits, theirs.edits), takesIn(theirs.edits, ours.edits)];
  if (oursHasAll !== theirsHasAll) return oursHasAll ? 'ours' : 'theirs';
  if (readAlike(ours, theirs)) return 'alike';
  if (isEmpty(theirs)) return 'ours';
  return isEmpty(ours) ? 'theirs' : 'conflict';
}

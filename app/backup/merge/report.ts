import type { ReportRow } from '../../transfer/transfer';
import type { Counts } from '../file/format';

/** What a restore has done so far. */
export interface Report {
  readonly added: Counts;
  readonly sheets: Record<'updated' | 'conflicts' | 'renumbered' | 'numberedApart' | 'newerHere' | 'same', number>;
  readonly rows: ReportRow[];
}

export function newReport(): Report {
  return {
    added: {},
    sheets: { updated: 0, conflicts: 0, renumbered: 0, numberedApart: 0, newerHere: 0, same: 0 },
    rows: [],
  };
}

export function countAdded({ added }: Report, kind: keyof Counts, count = 1): void {
  added[kind] = (added[kind] ?? 0) + count;
}

export function note({ rows }: Report, place: string, message: string): void {
  rows.push({ place, title: '', leftOut: false, messages: [message] });
}

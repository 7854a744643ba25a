import type { Compiled } from '../worksheet/compiled';
import type { Worksheet } from '../worksheet/worksheet';

/** A sheet with all that a printed document says about it. */
export interface PrintSheet {
  readonly worksheet: Worksheet;
  readonly compiled: Compiled;
  /** Its place in the batch. */
  readonly number: number;
  readonly batchName: string;
  /** The sheet at its last proof. */
  readonly proofedAs?: Worksheet;
}

function wording({ rules, lines, boxes }: Worksheet): string {
  const keyed = lines.filter(({ data }) => data.trim()).map(({ tag, data }) => [tag.trim().toUpperCase(), data]);
  const filled = Object.entries(boxes).filter(([, value]) => value);
  return JSON.stringify([rules, keyed, filled.sort()]);
}

/** Whether a sheet that was once proofed now reads otherwise. Empty lines and the case of a tag do not count. */
export function changedSinceProof({ worksheet, proofedAs }: Pick<PrintSheet, 'worksheet' | 'proofedAs'>): boolean {
  return proofedAs !== undefined && wording(worksheet) !== wording(proofedAs);
}

import type { Compiled } from '../worksheet/compiled';
import type { Line, Worksheet } from '../worksheet/worksheet';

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

/** The lines that are more than a preprinted tag. */
export function keyedLines({ lines }: Worksheet): Line[] {
  return lines.filter(({ data }) => data.trim());
}

export function tagOf({ tag }: Line): string {
  return tag.trim().toUpperCase();
}

function wording(sheet: Worksheet): string {
  const { rules, boxes } = sheet;
  const keyed = keyedLines(sheet).map((line) => [tagOf(line), line.data]);
  const filled = Object.entries(boxes).filter(([, value]) => value);
  return JSON.stringify([rules, keyed, filled.sort()]);
}

/** Whether a sheet that was once proofed now reads otherwise. Empty lines and the case of a tag do not count. */
export function changedSinceProof({ worksheet, proofedAs }: Pick<PrintSheet, 'worksheet' | 'proofedAs'>): boolean {
  return proofedAs !== undefined && wording(worksheet) !== wording(proofedAs);
}

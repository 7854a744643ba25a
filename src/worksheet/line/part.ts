import type { Severity } from '../../record/problem';

/** A range of a line's keyed text. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** One element of a line, on its way to being a subfield. */
export interface Part extends Range {
  readonly code: string;
  readonly value: string;
  /** The delimiter that opens it; the first part may have none. */
  readonly delimiter?: Range;
  /** True when the code was worked out rather than typed. */
  readonly inferred?: boolean;
  /** True for a delimiter with nothing after it yet: it is drawn, but makes no subfield. */
  readonly vacant?: boolean;
}

/** Something to tell the typist about a range of the data. */
export interface Remark extends Range {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  /** What to type over the range to mend it. */
  readonly fix?: { readonly label: string; readonly insert: string };
}

export interface Parts {
  readonly parts: readonly Part[];
  readonly remarks: readonly Remark[];
  /** A first indicator that the data itself gives, as "Partial contents" does. */
  readonly ind1?: string;
}

export function inferenceNote(range: Range, rule: string, message: string): Remark {
  return { from: range.from, to: range.to, rule, severity: 'note', message };
}

/** An error breaks the format, a warning is legal but probably wrong, a note tells what was inferred. */
export type Severity = 'error' | 'warning' | 'note';

export type Cell = 'tag' | 'data';

/** Characters in one cell of a worksheet line. */
export interface LinePlace {
  /** The line's id. */
  readonly line: string;
  readonly cell: Cell;
  readonly from: number;
  readonly to: number;
}

export interface BoxPlace {
  /** The box's id. */
  readonly box: string;
}

/** One change to a worksheet. Offsets are those of the sheet that the problem was found on. */
export type SheetEdit =
  | ({ readonly kind: 'text'; readonly insert: string } & LinePlace)
  | { readonly kind: 'box'; readonly box: string; readonly value: string }
  | { readonly kind: 'add'; readonly after?: string; readonly tag: string; readonly data: string }
  | { readonly kind: 'remove'; readonly line: string };

export interface Fix {
  /** What the fix does, as a button would say it: "Change to MPS". */
  readonly label: string;
  readonly edits: readonly SheetEdit[];
}

export interface Problem {
  /** A stable id such as `unknown-mnemonic`. */
  readonly rule: string;
  readonly severity: Severity;
  /** What is wrong and what is allowed. */
  readonly message: string;
  /** The numeric tag concerned, `LDR` for the leader, or the tag as typed if it is unknown. */
  readonly tag: string;
  /** Absent when the problem is about the sheet as a whole. */
  readonly place?: LinePlace | BoxPlace;
  readonly fix?: Fix;
}

export function isError(problem: { readonly severity: Severity }): boolean {
  return problem.severity === 'error';
}

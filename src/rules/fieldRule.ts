export interface IndicatorRule {
  readonly name: string;
  /** Value to meaning; a blank is a space. */
  readonly values: Readonly<Record<string, string>>;
  /** Values that were once valid. They draw a warning, never an error. */
  readonly obsolete?: Readonly<Record<string, string>>;
  /** Values that are taken without comment and never offered, where a source contradicts itself. */
  readonly tolerated?: string;
  /** True when the position has no meaning today, so that only `obsolete` and `tolerated` apply. */
  readonly unused?: boolean;
}

export interface SubfieldRule {
  /** Short enough to be drawn beside a delimiter: "dates". */
  readonly name: string;
  readonly repeatable: boolean;
  readonly obsolete?: boolean;
}

export interface FieldRule {
  readonly tag: string;
  readonly name: string;
  readonly repeatable: boolean;
  readonly obsolete?: boolean;
  /** Absent when the position is always blank. */
  readonly ind1?: IndicatorRule;
  readonly ind2?: IndicatorRule;
  /** Empty for a control field. */
  readonly subfields: Readonly<Record<string, SubfieldRule>>;
  readonly help?: string;
  /** A line as it would be keyed. */
  readonly example?: { readonly tag: string; readonly data: string };
}

export type FieldRules = ReadonlyMap<string, FieldRule>;

export const MARK_KINDS = ['right', 'tag', 'indicator', 'delimiter', 'typo', 'missing', 'extra', 'box'] as const;

export type MarkKind = (typeof MARK_KINDS)[number];

export interface Span {
  readonly text: string;
  readonly differs: boolean;
}

/** One thing to say of a field or a box. A field with several faults has a mark for each. */
export interface Mark {
  readonly kind: MarkKind;
  /** The id of the lesson that teaches it. */
  readonly topic: string;
  /** The id of the learner's line; absent for a missing field and for a box. */
  readonly line?: string;
  readonly box?: string;
  readonly message: string;
  /** Something worth knowing about a field that is right. It costs nothing. */
  readonly remark?: string;
  readonly rule: string;
  /** The learner's line and the model's, in the notation that the learner used. Empty where there is none. */
  readonly keyed: readonly Span[];
  readonly wanted: readonly Span[];
}

export interface Grade {
  /** From 0 to 1. */
  readonly score: number;
  readonly right: boolean;
  readonly marks: readonly Mark[];
}

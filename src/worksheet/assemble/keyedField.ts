import type { Field, Subfield } from '../../record/record';
import type { Part } from '../line/part';
import type { ReadLine } from '../line/readLine';

/** A field with the lines that it was keyed on: its own first, then any that join it. */
export interface KeyedField {
  readonly field: Field;
  readonly lines: readonly [ReadLine, ...ReadLine[]];
  /** True when an indicator was worked out from the data. */
  readonly inferred?: boolean;
}

/** Where each subfield was keyed. */
export type Sources = Map<Subfield, { readonly read: ReadLine; readonly part: Part }>;

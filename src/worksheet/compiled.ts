import type { Problem } from '../record/problem';
import type { MarcRecord } from '../record/record';
import type { FieldRule } from '../rules/fieldRule';

/** A delimiter on a line, with the element that it opens. */
export interface DelimiterMark {
  /** The delimiter as typed (`$`, `$$`, `#`, `‡b`, `--`), without the spaces around it. */
  readonly from: number;
  readonly to: number;
  readonly code: string;
  /** "dates"; empty when the field has no such code. */
  readonly name: string;
  /** True when the code was worked out rather than typed. */
  readonly inferred: boolean;
}

/** An element that may come next, and the shortest thing to type for it. */
export interface Slot {
  readonly code: string;
  readonly name: string;
  /** `$`, `#`, `--` or `‡b`. */
  readonly keys: string;
}

/** How one line was understood. Every line has a reading, preprinted and unknown ones too. */
export interface LineReading {
  /** "Main entry, personal, surname"; empty when the tag is blank or unknown. */
  readonly meaning: string;
  /** Tag and indicators as they reach the record, `_` for a blank: "100 10". Empty when unknown. */
  readonly numeric: string;
  /** True when part of `numeric` was inferred rather than typed. */
  readonly inferred: boolean;
  readonly mnemonic: boolean;
  /** The field's rule: its help, its example and its valid codes. */
  readonly rule?: FieldRule;
  /** The name of the element that the line opens with. */
  readonly opening: string;
  readonly marks: readonly DelimiterMark[];
  /** What usually follows the last element. */
  readonly next?: Slot;
}

export interface BoxReading {
  /** What the box stands for, in the form it would be typed; empty for no, or none. */
  readonly value: string;
  /** True when the box is empty and the value comes from the lines or is the default. */
  readonly derived: boolean;
}

export interface Compiled {
  readonly record: MarcRecord;
  /** In sheet order: lines from the top, then boxes, then the sheet as a whole. */
  readonly problems: readonly Problem[];
  /** By line id. */
  readonly lines: ReadonlyMap<string, LineReading>;
  /** By box id. */
  readonly boxes: Readonly<Record<string, BoxReading>>;
}

export interface CompileOptions {
  /** The batch's number for this sheet, used for 001 when the sheet has no card number. */
  readonly localNumber?: number;
  /** yyyy-mm-dd, for an empty "date entered" box. Today when absent. */
  readonly entered?: string;
}

import type { Severity } from '../record/problem';
import type { ControlField, DataField, Field, MarcRecord, Subfield } from '../record/record';

/** One change to a record. Fields and subfields are named by identity. */
export type Change =
  | ({ readonly kind: 'text'; readonly field: DataField; readonly subfield: Subfield } & Replacement)
  | ({ readonly kind: 'control'; readonly field: ControlField } & Replacement)
  | ({ readonly kind: 'leader' } & Replacement)
  | { readonly kind: 'indicator'; readonly field: DataField; readonly which: 1 | 2; readonly value: string }
  | { readonly kind: 'tag'; readonly field: Field; readonly tag: string }
  | { readonly kind: 'code'; readonly field: DataField; readonly subfield: Subfield; readonly code: string }
  | { readonly kind: 'add'; readonly field: Field; readonly after?: Field }
  | { readonly kind: 'remove'; readonly field: Field; readonly subfield?: Subfield };

interface Replacement {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

export interface Repair {
  readonly label: string;
  readonly changes: readonly Change[];
}

/** What a check says about a record. `compile` turns it into a problem at a place on the worksheet. */
export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  /** `LDR` for the leader. */
  readonly tag: string;
  /** Absent for the leader and for a field that is missing. */
  readonly field?: Field;
  readonly subfield?: Subfield;
  /** Characters of the subfield, the control field or the leader; all of it when absent. */
  readonly from?: number;
  readonly to?: number;
  readonly repair?: Repair;
}

/** Adds what it finds to one shared list, since checks run on every keystroke and most find nothing. */
export type Check = (record: MarcRecord, found: Finding[]) => void;

import type { Severity } from '../../record/problem';
import type { ControlField, DataField, Field, Subfield } from '../../record/record';
import { listOf } from '../../record/words';
import type { Finding, Repair } from '../finding';

/** Where a finding is. */
export type Spot = Pick<Finding, 'tag' | 'field' | 'subfield' | 'from' | 'to'>;

/** Characters of a subfield, a control field or the leader, which a repair can replace. */
export type TextSpot = { readonly tag: string; readonly from: number; readonly to: number } & (
  | { readonly field: DataField; readonly subfield: Subfield }
  | { readonly field: ControlField; readonly subfield?: undefined }
  | { readonly field?: undefined; readonly subfield?: undefined }
);

/** Every finding has one shape, which is much quicker to make and to read than a spread. */
function finding(severity: Severity, rule: string, spot: Spot, message: string, repair?: Repair): Finding {
  const { tag, field, subfield, from, to } = spot;
  return { rule, severity, message, tag, field, subfield, from, to, repair };
}

export function error(rule: string, spot: Spot, message: string, repair?: Repair): Finding {
  return finding('error', rule, spot, message, repair);
}

export function warning(rule: string, spot: Spot, message: string, repair?: Repair): Finding {
  return finding('warning', rule, spot, message, repair);
}

export function atField(field: Field): Spot {
  return { tag: field.tag, field };
}

export function atSubfield(field: DataField, subfield: Subfield): Spot {
  return { tag: field.tag, field, subfield };
}

export function atText(field: DataField, subfield: Subfield, from = 0, to = subfield.value.length): TextSpot {
  return { tag: field.tag, field, subfield, from, to };
}

export function atPositions(field: ControlField, from: number, to: number): TextSpot {
  return { tag: field.tag, field, from, to };
}

export function replaceText(spot: TextSpot, insert: string, label = `Change to ${insert.trim()}`): Repair {
  const text = { from: spot.from, to: spot.to, insert };
  if (spot.subfield) return { label, changes: [{ kind: 'text', field: spot.field, subfield: spot.subfield, ...text }] };
  return {
    label,
    changes: [spot.field ? { kind: 'control', field: spot.field, ...text } : { kind: 'leader', ...text }],
  };
}

export function setIndicator(field: DataField, which: 1 | 2, value: string, label: string): Repair {
  return { label, changes: [{ kind: 'indicator', field, which, value }] };
}

export function remove(label: string, field: Field, subfield?: Subfield): Repair {
  return { label, changes: [{ kind: 'remove', field, ...(subfield && { subfield }) }] };
}

/** A code as a message quotes it. */
export function shown(code: string): string {
  return code.trim() ? `"${code.trim()}"` : 'blank';
}

/** "0 (no) or 1 (yes)" */
export function choices(codes: Iterable<readonly [code: string, meaning: string]>): string {
  return listOf(Array.from(codes, ([code, meaning]) => `${code.trim() || 'blank'} (${meaning})`));
}

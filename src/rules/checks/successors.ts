import { isDataField, type DataField, type Field } from '../../record/record';
import type { Change, Repair } from '../finding';

interface Successor {
  readonly tag: string;
  readonly ind1?: string;
  readonly ind2?: string;
  /** What ‡a becomes. */
  readonly code?: string;
  /** In place of the above, where the data must be rearranged. */
  readonly repair?: (field: DataField) => Repair | undefined;
}

/** What took an obsolete tag's place. */
export type Successors = Readonly<Record<string, Successor>>;

export function toSuccessor(field: Field, successors: Successors): Repair | undefined {
  const successor = successors[field.tag];
  if (!successor || !isDataField(field)) return undefined;
  if (successor.repair) return successor.repair(field);
  const changes: Change[] = [{ kind: 'tag', field, tag: successor.tag }];
  for (const subfield of field.subfields) {
    if (successor.code && subfield.code === 'a') changes.push({ kind: 'code', field, subfield, code: successor.code });
  }
  if (successor.ind1) changes.push({ kind: 'indicator', field, which: 1, value: successor.ind1 });
  if (successor.ind2) changes.push({ kind: 'indicator', field, which: 2, value: successor.ind2 });
  return { label: `Change to ${successor.tag}`, changes };
}

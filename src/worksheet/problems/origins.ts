import type { Field } from '../../record/record';
import type { KeyedField, Sources } from '../assemble/keyedField';
import type { BoxPosition } from '../boxes/positions';

/** Where each part of a record came from on the sheet. */
export interface Origins {
  readonly fields: ReadonlyMap<Field, KeyedField>;
  readonly sources: Sources;
  readonly leader: string;
  readonly leaderLine?: KeyedField;
  /** A LAN line that made no field of its own. */
  readonly languageLine?: KeyedField;
  /** The boxes that stand for positions of the leader and 008. Where a line is keyed, only the filled ones. */
  readonly boxes: readonly BoxPosition[];
}

export function boxAt({ boxes }: Origins, tag: string, position: number | undefined): BoxPosition | undefined {
  if (position === undefined) return undefined;
  return boxes.find((box) => box.tag === tag && position >= box.start && position < box.start + box.length);
}

import type { Format } from '../../crosswalk/editions/edition';
import { MAX_READ_BYTES } from '../iso2709/split';
import { COUNT_LENGTH } from '../tape/physical';
import { fault, type Anatomy, type Fault } from './anatomy';
import { dissect } from './dissect';
import { marc8Faults } from './marc8Faults';

/** Where a record lies in its file. */
export interface Place {
  /** The byte of the file where it starts. */
  readonly offset: number;
  /** On a tape, its bytes that have a physical record's count just before them, other than the first. */
  readonly breaks: readonly number[];
  /** What is wrong with the physical records that it lies in. */
  readonly tapeFaults: readonly Fault[];
}

/** A record cut from its file and not yet looked into. */
export interface Cutting extends Place {
  /** Counted from 1, as import and `check` count. */
  readonly number: number;
  /** Absent when there are too many to hold. */
  readonly bytes?: Uint8Array;
}

export interface Specimen extends Cutting {
  readonly anatomy: Anatomy;
}

export function fileByte({ offset, breaks }: Place, at: number): number {
  return offset + at + COUNT_LENGTH * breaks.filter((each) => each <= at).length;
}

function overlong(format: Format = 'marc21'): Anatomy {
  const message = `No record terminator comes within ${MAX_READ_BYTES} bytes, so this stretch is not shown.`;
  return { bytes: new Uint8Array(), format, base: 0, origin: 0, parts: [], faults: [fault(0, 'oversize', message)] };
}

/** `format` and `neighbor` are as for `dissect`. */
export async function examine(cutting: Cutting, format?: Format, neighbor?: Format): Promise<Specimen> {
  const anatomy = cutting.bytes ? dissect(cutting.bytes, format, neighbor) : overlong(format ?? neighbor);
  const faults = [...cutting.tapeFaults, ...anatomy.faults, ...(await marc8Faults(anatomy))].sort(
    (a, b) => a.at - b.at,
  );
  return { ...cutting, anatomy: { ...anatomy, faults } };
}

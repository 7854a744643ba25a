import type { Format } from '../../crosswalk/editions/edition';
import { MAX_READ_BYTES } from '../iso2709/split';
import type { Notice } from '../readItem';
import { COUNT_LENGTH } from '../tape/physical';
import { fault, type Anatomy, type Fault } from './anatomy';
import { dissect } from './dissect';
import { dissectMarc1, type Marc1Anatomy, type OnTape } from './marc1/dissect';
import { marc8Faults } from './marc8Faults';

/** What the user says of a file. */
export interface Formats {
  /** The format that it is in. */
  readonly from?: Format;
  /** The format to write a text file's records in. */
  readonly to?: Format;
}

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
export interface Cutting {
  /** Counted from 1, as import and `check` count. */
  readonly number: number;
  /** Absent when there are too many to hold, or none. */
  readonly bytes?: Uint8Array;
  /** Set when the bytes are the file's own. */
  readonly place?: Place;
  /** Set instead when the file is text, with what reading and writing the record had to report. */
  readonly inText?: { readonly line?: number; readonly reports: readonly Notice[] };
  /** Set when it is MARC I. */
  readonly marc1?: OnTape;
}

export interface Specimen extends Cutting {
  readonly anatomy: Anatomy | Marc1Anatomy;
}

/** Notes tell of what is unusual but allowed. */
export function isFaulty({ anatomy, inText }: Pick<Specimen, 'anatomy' | 'inText'>): boolean {
  return [...anatomy.faults, ...(inText?.reports ?? [])].some(({ severity }) => severity !== 'note');
}

export function fileByte({ offset, breaks }: Place, at: number): number {
  return offset + at + COUNT_LENGTH * breaks.filter((each) => each <= at).length;
}

/** There are no bytes when there were too many, or when a text file's record could not be written. */
function withoutBytes({ inText }: Cutting, format: Format = 'marc21'): Anatomy {
  const message = `No record terminator comes within ${MAX_READ_BYTES} bytes, so this stretch is not shown.`;
  const faults = inText ? [] : [fault(0, 'oversize', message)];
  return { bytes: new Uint8Array(), format, base: 0, origin: 0, parts: [], faults };
}

/** `format` and `neighbor` are as for `dissect`. */
export async function examine(cutting: Cutting, format?: Format, neighbor?: Format): Promise<Specimen> {
  const { bytes, place, marc1 } = cutting;
  if (bytes && marc1) return { ...cutting, anatomy: dissectMarc1(bytes, marc1) };
  const anatomy = bytes ? dissect(bytes, format, neighbor) : withoutBytes(cutting, format ?? neighbor);
  const faults = [...(place?.tapeFaults ?? []), ...anatomy.faults, ...(await marc8Faults(anatomy))];
  return { ...cutting, anatomy: { ...anatomy, faults: faults.sort((a, b) => a.at - b.at) } };
}

/** The format to examine it in again. MARC I needs none. */
export function formatOf({ anatomy }: Specimen): Format | undefined {
  return anatomy.format === 'marc1' ? undefined : anatomy.format;
}

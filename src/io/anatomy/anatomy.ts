import type { Format } from '../../crosswalk/editions/edition';
import type { Notice } from '../readItem';

/** Bytes of a record, counted from 0. `end` is the first byte after them. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** What the directory says of one field. Its span is its entry, or its entries if the field overflows. */
export interface Listing extends Span {
  readonly tag: string;
  /** NaN where the digits are not digits. */
  readonly length: number;
  readonly position: number;
}

/** One stretch of a record. The parts follow one another, and every byte is in exactly one. */
export interface Part extends Span {
  readonly kind: 'leader' | 'entry' | 'directory end' | 'field' | 'dead space' | 'record end';
  /** Of an entry, and of the field that it stands for. */
  readonly listing?: Listing;
}

/** A place where the record disagrees with itself. */
export interface Fault extends Notice {
  readonly at: number;
}

/** A record as it lies in its file, with nothing repaired. */
export interface Anatomy {
  /** With the record terminator, if it has one. */
  readonly bytes: Uint8Array;
  readonly format: Format;
  /** Whether it is one of the Report's subject-heading records. */
  readonly subject?: boolean;
  /** Where the data begins. */
  readonly base: number;
  /** The byte that the directory's positions count from. */
  readonly origin: number;
  readonly parts: readonly Part[];
  readonly faults: readonly Fault[];
}

/** The smallest thing that has a meaning: a leader position, a tag, an indicator, a character of several bytes. */
export interface Piece extends Span {
  readonly kind: 'code' | 'text' | 'character' | 'mark' | 'dead';
  readonly name: string;
  readonly meaning: string;
  /** The character that the bytes spell, where they are not plain ASCII. */
  readonly reads?: string;
}

export function holds({ start, end }: Span, at: number): boolean {
  return start <= at && at < end;
}

export function spanAt<T extends Span>(spans: readonly T[], at: number): T | undefined {
  let [low, high] = [0, spans.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.end ?? 0) <= at) low = middle + 1;
    else high = middle;
  }
  return spans[low];
}

export function fault(at: number, rule: string, message: string, tag = 'LDR'): Fault {
  return { at, severity: 'error', rule, message, tag };
}

import type { EditionRecord } from '../crosswalk/editions/edition';
import type { FromEdition } from '../crosswalk/editions/fromEdition';
import type { Severity } from '../record/problem';
import type { MarcRecord } from '../record/record';
import type { Worksheet } from '../worksheet/worksheet';

/** Something a reader repaired (a warning) or could not read (an error). */
export interface Notice {
  readonly severity: Severity;
  readonly rule: string;
  readonly message: string;
  readonly tag?: string;
}

/** What a file in one of the 1968 editions said beyond the `marc2` record that was made of it. */
export interface EditionSource extends FromEdition {
  readonly asRead: EditionRecord;
}

/** One entry of a file. With neither `record` nor `sheet` it could not be read, and a notice says why. */
export interface ReadItem {
  /** Counted from 1, unreadable entries included. */
  readonly number: number;
  /** The byte where it starts, in a binary file. */
  readonly offset?: number;
  /** The line where it starts, in a text file. */
  readonly line?: number;
  readonly record?: MarcRecord;
  /** Set when the record was in a 1968 edition. */
  readonly source?: EditionSource;
  /** Set instead of `record` when the file is worksheet text. */
  readonly sheet?: Worksheet;
  readonly notices: readonly Notice[];
}

/** Readers stream, so that a file of any size fits in memory and one bad record never stops the rest. */
export type Reader = (chunks: AsyncIterable<Uint8Array>) => AsyncGenerator<ReadItem>;

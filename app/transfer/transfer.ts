import type { Format } from '../../src/crosswalk/editions/edition';
import type { WriteOptions } from '../../src/io/fileKinds';
import type { Arrangement } from '../../src/io/historical';
import type { StoredSheet } from '../storage/rows';
import type { LossGroup } from './lossTally';

export interface Progress {
  readonly done: number;
  /** Absent while a file is being read and its length in records is unknown. */
  readonly total?: number;
  readonly doing: string;
}

export type Tell = (progress: Progress) => void;

/** Tells how far the work has got. It rejects once the user has cancelled. */
export type Checkpoint = (progress: Progress) => Promise<void>;

/** What became of one record or sheet. */
export interface ReportRow {
  readonly place: string;
  readonly title: string;
  readonly leftOut: boolean;
  readonly messages: readonly string[];
}

export interface ImportRequest {
  readonly files: readonly File[];
  readonly into: { readonly batchId: string } | { readonly name: string };
}

export interface ImportResult {
  readonly count: number;
  readonly repaired: number;
  readonly first?: Pick<StoredSheet, 'id' | 'batchId'>;
  /** The records with something to say about them. */
  readonly report: readonly ReportRow[];
}

export interface ExportRequest {
  readonly ids: readonly string[];
  /** Absent to write each sheet in its own format. */
  readonly to?: Format;
  readonly file: (WriteOptions | { readonly as: 'txt' }) & Arrangement;
  /** Sheets that storage has refused so far. They go out as they stand on the screen. */
  readonly unsaved: readonly StoredSheet[];
}

export interface ExportResult {
  readonly file: Blob;
  readonly count: number;
  readonly blank: number;
  readonly losses: readonly LossGroup[];
  /** The sheets that could not be written. */
  readonly report: readonly ReportRow[];
}

import type { MarcRecord } from '../record/record';
import { writeIso2709 } from './iso2709/write';
import { writeMrk } from './mrk';

export { RecordRefused } from './errors';

export interface WriteOptions {
  readonly as: 'mrc' | 'mrk';
}

/** A file is `start()`, then `write()` for each record, then `end()`. */
export interface Writer {
  start(): Uint8Array<ArrayBuffer>;
  /** Throws `RecordRefused` for a record that cannot be written; the writer can go on to the next. */
  write(record: MarcRecord): Uint8Array<ArrayBuffer>;
  end(): Uint8Array<ArrayBuffer>;
}

const encoder = new TextEncoder();

function nothing(): Uint8Array<ArrayBuffer> {
  return new Uint8Array();
}

const WRITERS: Record<WriteOptions['as'], Writer> = {
  mrc: { start: nothing, write: writeIso2709, end: nothing },
  mrk: { start: nothing, write: (record) => encoder.encode(writeMrk(record)), end: nothing },
};

/** Asynchronous, so that a writer can load its tables on demand. */
export async function createWriter(options: WriteOptions): Promise<Writer> {
  return WRITERS[options.as];
}

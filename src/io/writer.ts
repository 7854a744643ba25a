import type { MarcRecord } from '../record/record';

/** A file is `start()`, then `write()` for each record, then `end()`. */
export interface Writer<Entry = MarcRecord> {
  readonly start: () => Uint8Array<ArrayBuffer>;
  /**
   * Throws `RecordRefused` for a record that cannot be written; the writer can go on to the next.
   * A list shows `number`, or else counts for itself.
   */
  readonly write: (entry: Entry, number?: number) => Uint8Array<ArrayBuffer>;
  readonly end: () => Uint8Array<ArrayBuffer>;
}

const encoder = new TextEncoder();

/** A writer of UTF-8 text. */
export function textWriter<Entry>(
  textOf: (entry: Entry, number: number) => string,
  { start = '', between = '', end = '' } = {},
): Writer<Entry> {
  let written = 0;
  return {
    start: () => encoder.encode(start),
    write(entry, number = written + 1) {
      const text = textOf(entry, number);
      return encoder.encode(written++ > 0 ? between + text : text);
    },
    end: () => encoder.encode(end),
  };
}

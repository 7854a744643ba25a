import { joinBytes } from '../bytes';
import { RECORD_END } from './layout';

/** Ten times the format's limit, since some systems do export oversize records. It bounds the memory used. */
export const MAX_READ_BYTES = 1_000_000;

/** The bytes of one record, without its terminator. */
export interface RawRecord {
  readonly offset: number;
  /** Absent when there were more than `MAX_READ_BYTES`. */
  readonly bytes?: Uint8Array;
  /** False when the file ended, or another record began, first. */
  readonly terminated: boolean;
  /** Set on the first record that has filler before it. */
  readonly filler?: boolean;
}

/** Line breaks, padding, end-of-file marks and byte order marks, which turn up between records. */
export function isFiller(byte: number): boolean {
  return byte <= 0x20 || byte === 0xef || byte === 0xbb || byte === 0xbf;
}

/** Cuts a stream at its record terminators. Leaders' lengths are not trusted, so damage stays in its own record. */
export class RecordSplitter {
  private position = 0;
  private offset = 0;
  private parts: Uint8Array[] = [];
  private length = 0;
  private filler: 'none' | 'met' | 'told' = 'none';

  /** The records that this chunk completes. */
  *push(chunk: Uint8Array): Generator<RawRecord> {
    for (let start = 0; start < chunk.length;) {
      if (this.length === 0) {
        for (; start < chunk.length && isFiller(chunk[start] ?? 0); start++) {
          if (this.filler === 'none') this.filler = 'met';
        }
        this.offset = this.position + start;
      }
      const found = chunk.indexOf(RECORD_END, start);
      const end = found < 0 ? chunk.length : found;
      this.length += end - start;
      if (end > start && this.length <= MAX_READ_BYTES) this.parts.push(chunk.subarray(start, end));
      if (found >= 0) yield this.take(true);
      start = end + 1;
    }
    this.position += chunk.length;
  }

  /** What was left when the file ended. */
  end(): RawRecord | undefined {
    return this.length > 0 ? this.take(false) : undefined;
  }

  private take(terminated: boolean): RawRecord {
    const { offset, parts, length } = this;
    this.parts = [];
    this.length = 0;
    const filler = this.filler === 'met';
    if (filler) this.filler = 'told';
    if (length > MAX_READ_BYTES) return { offset, terminated };
    return { offset, terminated, filler, bytes: parts.length === 1 ? parts[0] : joinBytes(parts) };
  }
}

/** A file, cut at its record terminators. */
export async function* stretches(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<RawRecord> {
  const splitter = new RecordSplitter();
  for await (const chunk of chunks) yield* splitter.push(chunk);
  const last = splitter.end();
  if (last) yield last;
}

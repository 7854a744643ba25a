import { joinBytes } from '../bytes';
import { quoted } from '../iso2709/damage';
import { RECORD_END } from '../iso2709/layout';
import { BLOCK_LENGTH, COUNT_LENGTH, countAt } from './physical';

/** One physical record. */
export interface Block {
  /** Where its count stands in the file. */
  readonly offset: number;
  /** Without the count, and without the blanks that fill a block. */
  readonly data: Uint8Array;
  readonly fault?: string;
}

/** How far a full block may have shrunk or grown and still be told from the next. */
const SLACK = 64;
const LOOK_AHEAD = 2 * BLOCK_LENGTH + 2 * SLACK;

function isPadding(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte === 0x20 || byte === 0 || byte === 0x0a || byte === 0x0d || byte === 0x1a);
}

/** Whether the count here is borne out: it ends a block or a record, and another count or the file's end follows. */
function isSound(bytes: Uint8Array, at: number): boolean {
  const count = countAt(bytes, at) ?? Infinity;
  const end = at + count;
  if (end > bytes.length || (count < BLOCK_LENGTH && bytes[end - 1] !== RECORD_END)) return false;
  return countAt(bytes, end) !== undefined || isPadding(bytes.subarray(end));
}

/** A directory is full of four-figure numbers, so a short block is looked for only where one could begin. */
function nextSound(bytes: Uint8Array, limit: number): number | undefined {
  for (let at = COUNT_LENGTH + 1; at <= limit; at++) {
    const mayBegin = bytes[at - 1] === RECORD_END || at >= BLOCK_LENGTH - SLACK || countAt(bytes, at) === BLOCK_LENGTH;
    if (mayBegin && isSound(bytes, at)) return at;
  }
  return undefined;
}

/** The length of the physical record that these bytes open with. */
function measure(bytes: Uint8Array): { length: number; fault?: string } {
  const count = countAt(bytes, 0);
  if (count && isSound(bytes, 0)) return { length: count };
  // A count that ends where it should is right, whatever is wrong with the next one.
  if (count && count < BLOCK_LENGTH && bytes[count - 1] === RECORD_END) return { length: count };
  const length = nextSound(bytes, BLOCK_LENGTH + SLACK) ?? Math.min(bytes.length, BLOCK_LENGTH);
  if (length === count) return { length };
  const stated = count ? `counts ${count} characters` : `has ${quoted(bytes.subarray(0, COUNT_LENGTH))} for its count`;
  return { length, fault: `${stated}, but ${length === bytes.length ? 'the file ends' : 'it ends'} after ${length}` };
}

/** A tape's physical records. After a wrong count it finds the next sound one, so that damage stays where it is. */
export async function* blocksOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Block> {
  let rest = new Uint8Array(0);
  let offset = 0;
  function* take(keep: number): Generator<Block> {
    while (rest.length > keep && (keep > 0 || !isPadding(rest))) {
      const { length, fault } = measure(rest.subarray(0, LOOK_AHEAD));
      const data = rest.subarray(COUNT_LENGTH, length);
      const end = data.lastIndexOf(RECORD_END) + 1;
      yield { offset, fault, data: end > 0 && isPadding(data.subarray(end)) ? data.subarray(0, end) : data };
      offset += length;
      rest = rest.subarray(length);
    }
  }
  for await (const chunk of chunks) {
    rest = joinBytes([rest, chunk]);
    yield* take(LOOK_AHEAD);
  }
  yield* take(0);
}

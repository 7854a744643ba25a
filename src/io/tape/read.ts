import { repaired } from '../iso2709/damage';
import type { Notice, Reader, ReadItem } from '../readItem';
import { blocksOf, type Block } from './blocks';
import { COUNT_LENGTH } from './physical';

/** The logical records of a tape, as the bytes of a plain file. `readTape` adds tape offsets and tells of bad counts. */
export async function* untape(
  chunks: AsyncIterable<Uint8Array>,
  onBlock?: (block: Block) => void,
): AsyncGenerator<Uint8Array> {
  for await (const block of blocksOf(chunks)) {
    onBlock?.(block);
    yield block.data;
  }
}

/** Reads a tape with `read`, a reader of plain files. Offsets are the tape's, and a bad count is told on its record. */
export async function* readTape(chunks: AsyncIterable<Uint8Array>, read: Reader): AsyncGenerator<ReadItem> {
  /** For each block not yet passed: where its data begins in the plain file, and how much later on the tape. */
  const shifts: { from: number; by: number }[] = [];
  const faults: { from: number; notice: Notice }[] = [];
  let length = 0;

  function note({ offset, data, fault }: Block): void {
    shifts.push({ from: length, by: offset + COUNT_LENGTH - length });
    const message = `The physical record at byte ${offset} ${fault}.`;
    if (fault) faults.push({ from: length, notice: repaired('tape-count', 'LDR', message) });
    length += data.length;
  }

  function placed(item: ReadItem, end: number): ReadItem {
    const plain = item.offset ?? 0;
    while ((shifts[1]?.from ?? Infinity) <= plain) shifts.shift();
    const offset = plain + (shifts[0]?.by ?? 0);
    const place = new RegExp(`at byte ${plain}\\b`);
    const told = item.notices.map((each) => ({ ...each, message: each.message.replace(place, `at byte ${offset}`) }));
    const own = faults.splice(0, faults.findLastIndex(({ from }) => from < end) + 1);
    return { ...item, offset, notices: [...told, ...own.map(({ notice }) => notice)] };
  }

  // A record's end is known only when the next one begins.
  let held: ReadItem | undefined;
  for await (const item of read(untape(chunks, note))) {
    if (held) yield placed(held, item.offset ?? 0);
    held = item;
  }
  if (held) yield placed(held, Infinity);
}

import { byteText } from '../bytes';
import type { Notice, ReadItem } from '../readItem';
import { endsEarly, rejoined, separated } from './boundaries';
import { unreadable } from './damage';
import { readAndRepair } from './repair';
import { readSound } from './sound';
import { RecordSplitter, type RawRecord } from './split';

// Any record's directory will do, so that a damaged first record does not condemn the file.
const DIRECTORY = /\d{9}\w{3}\d{9}[\x1e\x1f]|^(\xef\xbb\xbf)?\s*\d{5}.{7}\d{5}.{7}(\w{3}\d{9}|\x1e)/;

export function looksLikeIso2709(head: Uint8Array): boolean {
  return DIRECTORY.test(byteText(head));
}

function fillerNotices({ filler }: RawRecord): Notice[] {
  if (!filler) return [];
  const message = 'Line breaks or other filler stand outside the records, here first, and were passed over.';
  return [{ severity: 'note', rule: 'filler', tag: 'LDR', message }];
}

async function repairedItem(raw: RawRecord, number: number): Promise<ReadItem> {
  const { offset } = raw;
  const notices = fillerNotices(raw);
  try {
    return { number, offset, record: await readAndRepair(raw, notices), notices };
  } catch (error) {
    return { number, offset, notices: [unreadable(error, offset)] };
  }
}

export async function* readIso2709(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<ReadItem> {
  const splitter = new RecordSplitter();
  let number = 0;
  /** A record that ended early waits to see whether the next stretch is the rest of it. */
  let held: RawRecord | undefined;

  async function* release(): AsyncGenerator<ReadItem> {
    for (const raw of held ? separated(held) : []) yield await repairedItem(raw, ++number);
    held = undefined;
  }

  async function* repair(raw: RawRecord): AsyncGenerator<ReadItem> {
    const whole = held && rejoined(held, raw);
    if (!whole) yield* release();
    held = whole ?? raw;
    if (!endsEarly(held)) yield* release();
  }

  for await (const chunk of chunks) {
    for (const raw of splitter.push(chunk)) {
      const record = !held && raw.bytes && readSound(raw.bytes);
      if (record) yield { number: ++number, offset: raw.offset, record, notices: fillerNotices(raw) };
      else yield* repair(raw);
    }
  }
  const last = splitter.end();
  if (last) yield* repair(last);
  yield* release();
}

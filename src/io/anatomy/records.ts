import type { Format } from '../../crosswalk/editions/edition';
import { byteText, joinBytes, peek } from '../bytes';
import { recordsIn } from '../editions/separate';
import { UnreadableFile } from '../errors';
import { endsEarly, rejoined } from '../iso2709/boundaries';
import { RECORD_END } from '../iso2709/layout';
import { stretches, type RawRecord } from '../iso2709/split';
import { looksLikeMarc1 } from '../marc1/opening';
import { looksLikeTape } from '../tape/physical';
import { untape } from '../tape/read';
import { examine, type Specimen } from './specimen';
import { tapePlaces } from './tapePlaces';

const HEAD_BYTES = 1 << 17;

async function* rawRecords(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<RawRecord> {
  let held: RawRecord | undefined;
  for await (const raw of stretches(chunks)) {
    const whole = held && endsEarly(held) ? rejoined(held, raw) : undefined;
    if (held && !whole) yield* recordsIn(held);
    held = whole ?? raw;
  }
  if (held) yield* recordsIn(held);
}

function refusal(head: Uint8Array): string | undefined {
  const text = byteText(head);
  if (!text) return 'This file is empty.';
  if (/^(PK\x03\x04|\x1f\x8b|%PDF|\x89PNG|\xff\xd8\xff)/.test(text)) {
    return 'This file is an archive, a document or a picture, not MARC records.';
  }
  if (!/\x1e/.test(text) && looksLikeMarc1(head)) {
    return 'This file is MARC I, which has no leader or directory. Import it to see its records.';
  }
  if (/^\d{5}|[\x1d\x1e]/.test(text)) return undefined;
  return 'This file has no leader, directory or terminator. Only a MARC file (.mrc) has them; text, XML and JSON can be converted to one.';
}

/** Every record of a file or tape, sound or not. Throws `UnreadableFile` if it is of a kind that has no directory. */
export async function* specimens(
  source: AsyncIterable<Uint8Array> | Uint8Array,
  format?: Format,
): AsyncGenerator<Specimen> {
  const { head, chunks } = await peek(source, HEAD_BYTES);
  const refused = refusal(head);
  if (refused) throw new UnreadableFile(refused);
  const { note, placeOf } = tapePlaces();
  let number = 0;
  let neighbor: Format | undefined;
  for await (const raw of rawRecords(looksLikeTape(head) ? untape(chunks, note) : chunks)) {
    const bytes = raw.bytes && raw.terminated ? joinBytes([raw.bytes, Uint8Array.of(RECORD_END)]) : raw.bytes;
    const place = placeOf({ start: raw.offset, end: raw.offset + (bytes?.length ?? 1) });
    const specimen = await examine({ number: ++number, bytes, ...place }, format, neighbor);
    neighbor = specimen.anatomy.format;
    yield specimen;
  }
}

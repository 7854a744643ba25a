import type { Format } from '../../crosswalk/editions/edition';
import { joinBytes, peek } from '../bytes';
import { recordsIn } from '../editions/separate';
import { UnreadableFile } from '../errors';
import { endsEarly, rejoined } from '../iso2709/boundaries';
import { RECORD_END } from '../iso2709/layout';
import { stretches, type RawRecord } from '../iso2709/split';
import { cutTape, OVERRUN } from '../marc1/cut';
import { untape } from '../tape/read';
import { kindOfFile } from './kindOfFile';
import { examine, formatOf, type Formats, type Specimen } from './specimen';
import { tapePlaces } from './tapePlaces';
import { writtenRecords } from './written';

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

async function* withDirectories(
  chunks: AsyncIterable<Uint8Array>,
  isTape: boolean,
  format?: Format,
): AsyncGenerator<Specimen> {
  const { note, placeOf } = tapePlaces();
  let number = 0;
  let neighbor: Format | undefined;
  for await (const raw of rawRecords(isTape ? untape(chunks, note) : chunks)) {
    const bytes = raw.bytes && raw.terminated ? joinBytes([raw.bytes, Uint8Array.of(RECORD_END)]) : raw.bytes;
    const place = placeOf({ start: raw.offset, end: raw.offset + (bytes?.length ?? 1) });
    const specimen = await examine({ number: ++number, bytes, place }, format, neighbor);
    neighbor = formatOf(specimen);
    yield specimen;
  }
}

async function* ofMarc1(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Specimen> {
  let number = 0;
  for await (const { offset, bytes, coding, lead, notices } of cutTape(chunks)) {
    const marc1 = { coding, lead, overruns: notices.includes(OVERRUN) };
    yield examine({ number: ++number, bytes, place: { offset, breaks: [], tapeFaults: [] }, marc1 });
  }
}

/** Every record of a file or tape, sound or not. Throws `UnreadableFile` if it holds none of any kind. */
export async function* specimens(
  source: AsyncIterable<Uint8Array> | Uint8Array,
  { from, to }: Formats = {},
): AsyncGenerator<Specimen> {
  const { head, chunks } = await peek(source, HEAD_BYTES);
  const kind = await kindOfFile(head);
  if (kind === 'text') return yield* writtenRecords(chunks, { from, to });
  if (to) throw new UnreadableFile('Only a text file can be shown in another format. Convert this one first.');
  if (kind !== 'marc1') return yield* withDirectories(chunks, kind === 'tape', from);
  if (from)
    throw new UnreadableFile('This file is MARC I, which has no directory, so it cannot be read as another format.');
  yield* ofMarc1(chunks);
}

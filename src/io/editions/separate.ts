import { byteText } from '../bytes';
import { separated } from '../iso2709/boundaries';
import { numberAt } from '../iso2709/layout';
import type { RawRecord } from '../iso2709/split';

/** A sound leader of either edition, and the first entry of its directory. It looks ahead, since a cut entry runs into the next leader. */
const RECORD_START = /(?=\d{5}[A-Z](?:[ \d][A-Z][A-Z ]{3}2|[A-Z]{2} {2}2 \d{5} {7})00\d{10})/g;

/** The records in a stretch that may have several, where one was cut short or lost its terminator. */
export function recordsIn(raw: RawRecord): RawRecord[] {
  const { bytes, offset } = raw;
  if (!bytes || numberAt(bytes, 0, 5) === bytes.length + 1) return [raw];
  const starts = [...new Set([0, ...[...byteText(bytes).matchAll(RECORD_START)].map(({ index }) => index)])];
  return starts.flatMap((start, at) => {
    const end = starts[at + 1];
    return separated({ offset: offset + start, bytes: bytes.subarray(start, end), terminated: raw.terminated && !end });
  });
}

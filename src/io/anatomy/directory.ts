import { isEdition, type Format } from '../../crosswalk/editions/edition';
import { MAX_FIELD_BYTES } from '../../rules/sizeLimits';
import { ENTRY_LENGTH, FIELD_END, numberAt } from '../iso2709/layout';
import type { Listing, Span } from './anatomy';
import { spelled } from './glyphs';
import { LAYOUTS } from './layouts';

/** Where the data begins: after the first terminator, unless the leader shows that to be a stray or a later one. */
export function baseOf(bytes: Uint8Array, format: Format, end: number): number {
  const { leaderLength, positionsFrom } = LAYOUTS[format];
  const found = bytes.indexOf(FIELD_END, leaderLength) + 1 || end;
  const stated = positionsFrom === 'base' ? numberAt(bytes, 12, 5) : numberAt(bytes, leaderLength + 7, 5);
  if (!(stated > leaderLength && stated <= end && stated % ENTRY_LENGTH === 1)) return found;
  if (found % ENTRY_LENGTH === 1 && bytes[found - 1] === FIELD_END && !Number.isNaN(numberAt(bytes, found - 10, 9))) {
    return found;
  }
  return stated < found || bytes[stated - 1] === FIELD_END ? stated : found;
}

/** The directory as it is written. In the editions, an entry of length 0000 is one with the entry that continues it. */
export function listingsOf(bytes: Uint8Array, format: Format, directory: Span): Listing[] {
  const listings: Listing[] = [];
  let overflows = false;
  for (let start = directory.start; start + ENTRY_LENGTH <= directory.end; start += ENTRY_LENGTH) {
    const end = start + ENTRY_LENGTH;
    const tag = spelled(bytes, { start, end: start + 3 });
    const [length, position] = [numberAt(bytes, start + 3, 4), numberAt(bytes, start + 7, 5)];
    const last = listings.at(-1);
    if (overflows && last?.tag === tag) {
      listings[listings.length - 1] = { ...last, end, length: last.length + MAX_FIELD_BYTES + length };
    } else listings.push({ start, end, tag, length, position });
    overflows = isEdition(format) && length === 0 && position > 0;
  }
  return listings;
}

/** The Report lets the directory keep a tag that has no field. */
export function isVacant({ length, position }: Listing): boolean {
  return length === 0 && position === 0;
}

import { FIELD_END } from '../iso2709/layout';
import type { Listing, Part, Span } from './anatomy';
import { isVacant } from './directory';

/**
 * Cuts the data into fields and dead space. Entries that fit their terminators take their bytes first;
 * each of the others gets the unclaimed stretch that it most likely means.
 */
export function locateFields(bytes: Uint8Array, data: Span, origin: number, listings: readonly Listing[]): Part[] {
  const taken = new Uint8Array(data.end);
  const fields: Part[] = [];
  const closes = (end: number): boolean => end === data.end || bytes[end - 1] === FIELD_END;

  function claim(listing: Listing, fits: (span: Span) => boolean): boolean {
    const start = origin + listing.position;
    const end = start + listing.length;
    if (!(start >= data.start && end > start && end <= data.end && closes(end))) return false;
    if (!fits({ start, end }) || taken.subarray(start, end).includes(1)) return false;
    taken.fill(1, start, end);
    fields.push({ kind: 'field', start, end, listing });
    return true;
  }
  const isWhole = ({ start, end }: Span): boolean => !bytes.subarray(start, end - 1).includes(FIELD_END);
  const opens = ({ start }: Span): boolean => start === data.start || closes(start);

  const astray = listings
    .filter((listing) => !isVacant(listing) && !claim(listing, isWhole))
    .filter((listing) => !claim(listing, opens));

  const free: Span[] = [];
  const freeAt = new Int32Array(data.end).fill(-1);
  for (let start = data.start, at = start; at < data.end; at++) {
    if (taken[at]) start = at + 1;
    else if (closes(at + 1) || taken[at + 1]) {
      freeAt.fill(free.length, start, at + 1);
      free.push({ start, end: at + 1 });
      start = at + 1;
    }
  }

  const owners = new Map<number | undefined, Listing>();
  const inOrder = astray.every(({ position }) => position >= 0)
    ? astray.toSorted((a, b) => a.position - b.position)
    : astray;
  for (const [index, listing] of inOrder.entries()) {
    const start = origin + listing.position;
    const middle = freeAt[start + (listing.length >> 1)] ?? freeAt[start];
    const likely = astray.length === free.length ? index : middle;
    if (!owners.has(likely)) owners.set(likely, listing);
  }
  const rest = free.map((span, index): Part => {
    const listing = owners.get(index);
    return listing ? { ...span, kind: 'field', listing } : { ...span, kind: 'dead space' };
  });
  return [...fields, ...rest].sort((a, b) => a.start - b.start);
}

import { isEdition, type Format } from '../../crosswalk/editions/edition';
import { rulesOf } from '../../record/format';
import { byteText } from '../bytes';
import { editionOf } from '../editions/layout';
import { FIELD_END, RECORD_END } from '../iso2709/layout';
import { withWholeLeader } from '../iso2709/leader';
import type { Anatomy, Part } from './anatomy';
import { baseOf, listingsOf } from './directory';
import { directoryFaults } from './directoryFaults';
import { fieldFaults } from './fieldFaults';
import { frameFaults } from './frameFaults';
import { LAYOUTS } from './layouts';
import { locateFields } from './locate';
import { isSubjectRecord, italicsOf } from './subjectHeadings';

function cut(bytes: Uint8Array, format: Format): Anatomy {
  const { leaderLength: due, positionsFrom } = LAYOUTS[format];
  // A leader that has lost or gained a few bytes moves the whole directory.
  const gained = isEdition(format) ? 0 : bytes.length - withWholeLeader(bytes, []).length;
  const leaderLength = due + gained;
  const end = bytes.at(-1) === RECORD_END ? bytes.length - 1 : bytes.length;
  const base = gained ? bytes.indexOf(FIELD_END) + 1 : baseOf(bytes, format, end);
  const origin = positionsFrom === 'base' ? base : 0;
  const leaderEnd = Math.min(leaderLength, end);
  const directoryEnd = base > leaderEnd && bytes[base - 1] === FIELD_END ? base - 1 : base;
  const listings = listingsOf(bytes, format, { start: leaderLength, end: directoryEnd });
  // In 1968 the record terminator is the last field's own.
  const dataEnd = isEdition(format) && base < end && bytes[end - 1] !== FIELD_END ? bytes.length : end;
  const subject = format === 'marc2-1968' && isSubjectRecord(bytes);
  const ofFields = listings.filter((listing) => !italicsOf({ subject }, listing));
  const parts: Part[] = [
    { kind: 'leader', start: 0, end: leaderEnd },
    ...listings.map((listing): Part => ({ kind: 'entry', start: listing.start, end: listing.end, listing })),
    { kind: 'dead space', start: listings.at(-1)?.end ?? leaderEnd, end: directoryEnd },
    { kind: 'directory end', start: directoryEnd, end: base },
    ...locateFields(bytes, { start: base, end: dataEnd }, origin, ofFields),
    { kind: 'record end', start: dataEnd, end: bytes.length },
  ];
  return { bytes, format, subject, base, origin, parts: parts.filter((part) => part.end > part.start), faults: [] };
}

function told(bytes: Uint8Array, neighbor?: Format): Anatomy {
  const isToday = /^.{10}22|^.{20}45/s.test(byteText(bytes.subarray(0, 24)));
  const edition = editionOf(bytes) ?? (!isToday && isEdition(neighbor) ? neighbor : undefined);
  const anatomy = cut(bytes, edition ?? 'marc21');
  if (edition) return anatomy;
  const fixed = anatomy.parts.find(({ kind, listing }) => kind === 'field' && listing?.tag === '008');
  const value = fixed ? byteText(bytes.subarray(fixed.start, fixed.end)) : '';
  return { ...anatomy, format: rulesOf({ leader: '', fields: [{ tag: '008', value }] }) };
}

/**
 * Takes any bytes at all. Without `format` the record tells its own; one too damaged for that is taken to be like
 * its `neighbor` in the file.
 */
export function dissect(bytes: Uint8Array, format?: Format, neighbor?: Format): Anatomy {
  const anatomy = format ? cut(bytes, format) : told(bytes, neighbor);
  const faults = [...frameFaults(anatomy), ...directoryFaults(anatomy), ...fieldFaults(anatomy)];
  return { ...anatomy, faults: faults.sort((a, b) => a.at - b.at) };
}

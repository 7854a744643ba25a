import { isEdition } from '../../crosswalk/editions/edition';
import { MAX_FIELD_BYTES } from '../../rules/sizeLimits';
import { strictUtf8 } from '../decodeText';
import { ENTRY_LENGTH, numberAt } from '../iso2709/layout';
import { fault, type Anatomy, type Fault, type Listing, type Part } from './anatomy';
import { isVacant } from './directory';
import { byteCount, spelled } from './glyphs';
import { italicsOf } from './subjectHeadings';

function lengthCause(data: Uint8Array, stated: number): string {
  if (stated === data.length - 1) return ' The count is one short, as when the terminator is forgotten.';
  if (stated === Array.from(strictUtf8(data) ?? '-').length) return ' Characters were counted instead of bytes.';
  return data.length > MAX_FIELD_BYTES ? ' That is more than four digits can say.' : '';
}

function* entryFaults(anatomy: Anatomy, listing: Listing, field?: Part): Generator<Fault> {
  const { bytes, origin, format, parts } = anatomy;
  const { tag, start, end, length, position } = listing;
  const says = (at: number, rule: string, what: string): Fault => fault(at, rule, `The entry for ${tag} ${what}`, tag);
  const digits = (at: number, width: number): string => `“${spelled(bytes, { start: at, end: at + width })}”`;
  if (!/^[\dA-Za-z]{3}$/.test(tag)) yield says(start, 'bad-tag', 'has a tag that is not three digits or letters.');
  const italics = italicsOf(anatomy, listing);
  if (italics) {
    const isWithin = parts.some(
      (part) => part.kind === 'field' && part.start <= italics.start && italics.end <= part.end,
    );
    if (!isWithin) yield says(start + 7, 'italics-outside', 'points at letters that do not lie within one field.');
    return;
  }
  if (!field) {
    if (isVacant(listing) && isEdition(format)) return;
    const where = `length ${digits(start + 3, 4)} and position ${digits(start + 7, 5)}`;
    const why = origin + position >= bytes.length - 1 ? 'the record ends before that' : 'no field of its own is there';
    yield says(start + 7, 'no-field', `gives ${where}, but ${why}.`);
    return;
  }
  const data = bytes.subarray(field.start, field.end);
  if (length !== data.length) {
    const stated = end - start > ENTRY_LENGTH ? length : digits(start + 3, 4);
    const found = `the field has ${byteCount(data.length)}.${lengthCause(data, length)}`;
    yield says(start + 3, 'field-length', `gives the length as ${stated}; ${found}`);
  }
  for (let at = start + 7, due = field.start - origin; at < end; at += ENTRY_LENGTH, due += MAX_FIELD_BYTES) {
    if (numberAt(bytes, at, 5) === due) continue;
    yield says(at, 'field-position', `gives the position as ${digits(at, 5)}; its data starts at position ${due}.`);
  }
}

function deadFault({ bytes, base, format }: Anatomy, { start, end }: Part): Fault {
  const size = byteCount(end - start);
  if (start < base) return fault(start, 'bad-directory', `The directory has ${size} left over; an entry takes 12.`);
  // The Report allows dead space. Today, text that no entry points to is lost by most systems.
  const isLost = !isEdition(format) && bytes.subarray(start, end).some((byte) => byte > 0x20);
  const message = `No directory entry points to the ${size} here.`;
  return { ...fault(start, 'dead-space', message), severity: isLost ? 'warning' : 'note' };
}

/** Where the directory disagrees with the data. */
export function* directoryFaults(anatomy: Anatomy): Generator<Fault> {
  const fields = anatomy.parts.filter(({ kind }) => kind === 'field');
  const fieldOf = new Map(fields.map((field) => [field.listing, field]));
  for (const part of anatomy.parts) {
    if (part.kind === 'dead space') yield deadFault(anatomy, part);
    if (part.kind === 'entry' && part.listing) yield* entryFaults(anatomy, part.listing, fieldOf.get(part.listing));
  }
  const early = fields.find(({ listing }, index) => (listing?.start ?? 0) < (fields[index - 1]?.listing?.start ?? 0));
  if (early) {
    const message = 'The fields lie in another order than the directory’s, which is allowed.';
    yield { ...fault(early.start, 'directory-order', message, early.listing?.tag), severity: 'note' };
  }
}

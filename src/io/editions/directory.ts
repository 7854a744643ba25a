import type { Edition } from '../../crosswalk/editions/edition';
import { MAX_FIELD_BYTES } from '../../rules/sizeLimits';
import { byteText, joinBytes } from '../bytes';
import { Damage, quoted, repaired } from '../iso2709/damage';
import { ENTRY_LENGTH, FIELD_END, numberAt } from '../iso2709/layout';
import type { Notice } from '../readItem';
import { EDITION_LAYOUTS } from './layout';

/** A field as the directory lists it. One that overflows has several pieces. */
interface Listed {
  readonly tag: string;
  readonly pieces: { readonly start: number; readonly length: number }[];
}

/** A field's indicators and data. */
export interface FieldBytes {
  readonly tag: string;
  readonly bytes: Uint8Array;
}

const lengthOf = ({ pieces }: Listed): number => pieces.reduce((sum, { length }) => sum + length, 0);
const startOf = ({ pieces }: Listed): number => pieces[0]?.start ?? 0;

function listedFields(bytes: Uint8Array, edition: Edition): { listed: Listed[]; base: number } {
  const { leaderLength, positionsFrom } = EDITION_LAYOUTS[edition];
  const entries: string[] = [];
  let end = leaderLength;
  for (let entry; /^\w{3}\d{9}$/.test((entry = byteText(bytes.subarray(end, end + ENTRY_LENGTH)))); end += ENTRY_LENGTH)
    entries.push(entry);
  // The printed sample's positions leave no room for the directory's terminator, so a copy of it may have none.
  if (entries.length === 0 || (bytes[end] !== FIELD_END && bytes[end] !== 0x20)) {
    const found = quoted(bytes.subarray(end, end + ENTRY_LENGTH));
    throw new Damage(
      'bad-directory',
      `Entry ${entries.length + 1} of its directory, ${found}, is not a tag and numbers.`,
    );
  }
  const base = bytes[end] === FIELD_END ? end + 1 : end;
  const listed: Listed[] = [];
  let overflows = false;
  for (const [index, entry] of entries.entries()) {
    const [tag, length, position] = [entry.slice(0, 3), Number(entry.slice(3, 7)), Number(entry.slice(7))];
    const goesOn: boolean = length === 0 && entries[index + 1]?.startsWith(tag) === true;
    // A tag with no length and no position has no field. Position 0 can also be where an overflowing first field starts.
    if (length === 0 && position === 0 && !(goesOn && positionsFrom === 'base' && index === 0)) continue;
    if (length === 0 && !goesOn) {
      throw new Damage('bad-directory', `Field ${tag} is said to go on in the next directory entry, and does not.`);
    }
    const piece = { start: position + (positionsFrom === 'base' ? base : 0), length: length || MAX_FIELD_BYTES };
    if (overflows) listed.at(-1)?.pieces.push(piece);
    else listed.push({ tag, pieces: [piece] });
    overflows = goesOn;
  }
  return { listed, base };
}

/** The fields where the directory says, moved by `shift`, if each is whole there and none overlaps another. */
function atPositions(data: Uint8Array, base: number, listed: Listed[], shift: number): FieldBytes[] | undefined {
  let next = base;
  for (const { start, length } of listed.flatMap(({ pieces }) => pieces).sort((a, b) => a.start - b.start)) {
    if (start + shift < next) return undefined;
    next = start + shift + length;
  }
  const fields = listed.map(({ tag, pieces }) => ({
    tag,
    bytes: joinBytes(pieces.map(({ start, length }) => data.subarray(start + shift, start + shift + length))),
  }));
  if (next > data.length || fields.some(({ bytes }) => bytes.indexOf(FIELD_END) !== bytes.length - 1)) return undefined;
  return fields.map(({ tag, bytes }) => ({ tag, bytes: bytes.subarray(0, -1) }));
}

/** The fields as their terminators mark them, in the order of the directory's positions. */
function byTerminators(data: Uint8Array, base: number, listed: Listed[]): FieldBytes[] | undefined {
  const found: Uint8Array[] = [];
  for (let start = base, end; (end = data.indexOf(FIELD_END, start)) >= 0; start = end + 1) {
    found.push(data.subarray(start, end));
  }
  if (found.at(-1)?.length === 0) found.pop();
  if (found.length !== listed.length) return undefined;
  const fits = (order: Listed[]): boolean => order.every((field, at) => lengthOf(field) - 1 === found[at]?.length);
  const order = fits(listed) ? listed : listed.toSorted((a, b) => startOf(a) - startOf(b));
  const bytesOf = new Map(order.map((field, at) => [field, found[at]]));
  return listed.map((field) => ({ tag: field.tag, bytes: bytesOf.get(field) ?? new Uint8Array() }));
}

/** A record's fields in directory order, wherever their data lies. `bytes` lacks the record terminator. */
export function readFields(bytes: Uint8Array, edition: Edition, notices: Notice[]): FieldBytes[] {
  const { listed, base } = listedFields(bytes, edition);
  // The record terminator ends the last field.
  const data = joinBytes([bytes, Uint8Array.of(FIELD_END)]);
  const exact = atPositions(data, base, listed, 0);
  const placed = exact ?? atPositions(data, base, listed, 1) ?? atPositions(data, base, listed, -1);
  const marked = byTerminators(data, base, listed);
  const dead = data.length - base - listed.reduce((sum, field) => sum + lengthOf(field), 0);
  const hasOwnEnd = dead === 1 && bytes.at(-1) === FIELD_END;
  // With a terminator for each entry and no more, text between fields is the head of one whose entry is wrong.
  const headless = marked?.some((field, at) => {
    const more = field.bytes.length - (placed?.[at]?.bytes.length ?? 0);
    return more > 0 && /^[ \d@A-K] [^ ]/.test(byteText(field.bytes.subarray(0, 3))) && placed?.[at]?.bytes[1] !== 0x20;
  });
  const fields = placed && !headless ? placed : marked;
  if (!fields) throw new Damage('bad-directory', `The ${listed.length} fields of its directory do not match its data.`);
  const stated = numberAt(bytes, 0, 5);
  if (fields !== exact) {
    const message = 'The directory’s numbers do not match the data, so the fields were found by their terminators.';
    notices.push(repaired('wrong-directory', 'LDR', message));
  } else if (dead > 0 && !hasOwnEnd) {
    const message = `${dead} bytes that belong to no field of the directory were passed over.`;
    notices.push({ severity: 'note', rule: 'dead-space', tag: 'LDR', message });
  }
  if (stated !== data.length) {
    const message = `The leader gives the record’s length as ${quoted(bytes.subarray(0, 5))}, and it is ${data.length}.`;
    notices.push(repaired('wrong-length', 'LDR', message));
  }
  return fields;
}

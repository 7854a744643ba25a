import type { Notice } from '../readItem';
import { Damage, repaired } from './damage';
import { ENTRY_LENGTH, FIELD_END, LEADER_LENGTH } from './layout';

/** Where a field's data is in its record, terminator excluded. */
interface Entry {
  readonly tag: string;
  readonly start: number;
  readonly end: number;
}

export interface Directory {
  /** Where the data begins. */
  readonly base: number;
  readonly entries: readonly Entry[];
}

/** NaN unless every byte is a digit. */
export function numberAt(bytes: Uint8Array, at: number, width: number): number {
  let value = 0;
  for (let index = at; index < at + width; index++) {
    const digit = (bytes[index] ?? 0) - 0x30;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

/** For a directory with wrong numbers: its tags, matched in order with the fields as their terminators mark them. */
function byTerminators(bytes: Uint8Array, base: number, entries: readonly Entry[]): Entry[] {
  const found: Entry[] = [];
  let start = base;
  for (const { tag } of entries) {
    if (start >= bytes.length) break;
    const terminator = bytes.indexOf(FIELD_END, start);
    const end = terminator < 0 ? bytes.length : terminator;
    found.push({ tag, start, end });
    start = end + 1;
  }
  if (found.length < entries.length || start < bytes.length) {
    throw new Damage('bad-directory', `Its directory lists ${entries.length} fields, which its data does not match.`);
  }
  return found;
}

export function readDirectory(bytes: Uint8Array, notices: Notice[]): Directory {
  const base = bytes.indexOf(FIELD_END, LEADER_LENGTH) + 1;
  if (base === 0 || (base - 1 - LEADER_LENGTH) % ENTRY_LENGTH !== 0) {
    throw new Damage('bad-directory', 'It does not begin with a leader and a whole directory.');
  }
  const entries: Entry[] = [];
  let sound = true;
  let covered = base;
  for (let at = LEADER_LENGTH; at < base - 1; at += ENTRY_LENGTH) {
    const tag = String.fromCharCode(bytes[at] ?? 0, bytes[at + 1] ?? 0, bytes[at + 2] ?? 0);
    const start = base + numberAt(bytes, at + 7, 5);
    const end = start + numberAt(bytes, at + 3, 4) - 1;
    sound &&= end >= start && bytes[end] === FIELD_END && bytes[start - 1] === FIELD_END;
    covered += end - start + 1;
    entries.push({ tag, start, end });
  }
  if (!sound) {
    const found = byTerminators(bytes, base, entries);
    notices.push(
      repaired('bad-lengths', 'LDR', 'The directory’s lengths are wrong; the fields were found without them.'),
    );
    return { base, entries: found };
  }
  const unlisted = bytes.length - covered;
  // A record that lost its terminator has the next one on its tail, which must not vanish with a mere warning.
  if (unlisted > LEADER_LENGTH && numberAt(bytes, 0, 5) <= covered + 1) {
    throw new Damage('missing-terminator', `It runs on for ${unlisted} bytes past its end, with no record terminator.`);
  }
  if (unlisted > 0) {
    notices.push(repaired('unlisted-data', 'LDR', `${unlisted} bytes belong to no field, and were passed over.`));
  } else if (numberAt(bytes, 0, 5) !== bytes.length + 1 || numberAt(bytes, 12, 5) !== base) {
    notices.push(repaired('bad-lengths', 'LDR', 'The leader’s lengths are wrong; the record was read without them.'));
  }
  return { base, entries };
}

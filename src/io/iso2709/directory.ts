import { MAX_FIELD_BYTES, MAX_RECORD_BYTES, tooLongMessage } from '../../rules/sizeLimits';
import type { Notice } from '../readItem';
import { Damage, quoted, repaired } from './damage';
import { byTerminators, deadSpace, listedEntries, type Entry } from './entries';
import { ENTRY_LENGTH, FIELD_END, LEADER_LENGTH, numberAt } from './layout';

function baseOf(bytes: Uint8Array, notices: Notice[]): number {
  const found = bytes.indexOf(FIELD_END, LEADER_LENGTH) + 1;
  if (found === 0) throw new Damage('bad-directory', `It has no leader and directory: ${quoted(bytes)}.`);
  const stated = numberAt(bytes, 12, 5);
  const isWhole = stated > LEADER_LENGTH && stated % ENTRY_LENGTH === 1;
  if (!isWhole || stated >= found || (bytes[stated - 1] ?? 0) > 0x20) return found;
  notices.push(repaired('bad-directory', 'LDR', 'The directory lacked its terminator; the leader showed its end.'));
  return stated;
}

function noteSizes(length: number, entries: readonly Entry[], notices: Notice[]): void {
  const note = (tag: string, what: string, size: number, limit: number): void => {
    const message = `${tooLongMessage(what, size, limit)} It was read whole; shorten it, or export it as MARCXML.`;
    notices.push(repaired('oversize', tag, message));
  };
  if (length > MAX_RECORD_BYTES) note('LDR', 'The record', length, MAX_RECORD_BYTES);
  for (const { tag, start, end } of entries) {
    if (end - start >= MAX_FIELD_BYTES) note(tag, `Field ${tag}`, end - start + 1, MAX_FIELD_BYTES);
  }
}

/** The record's fields, in the directory's order. */
export function readDirectory(bytes: Uint8Array, notices: Notice[]): Entry[] {
  const base = baseOf(bytes, notices);
  const listed = listedEntries(bytes, base);
  const gaps = deadSpace(bytes, base, listed);
  const entries = gaps ? listed : byTerminators(bytes, base, listed);
  const repair = (rule: string, message: string): number => notices.push(repaired(rule, 'LDR', message));
  if (!gaps) repair('bad-lengths', 'The directory’s lengths are wrong; the fields were found by their terminators.');
  else if (numberAt(bytes, 0, 5) !== bytes.length + 1 || numberAt(bytes, 12, 5) !== base) {
    repair('bad-lengths', 'The leader’s lengths are wrong; the record was read without them.');
  } else if (base % ENTRY_LENGTH !== 1) repair('bad-directory', 'Stray bytes after the directory were passed over.');
  for (const gap of gaps ?? []) {
    repair('unlisted-data', `${gap.length} bytes belong to no field, and were passed over: ${quoted(gap)}.`);
  }
  if (entries.some(({ start }, index) => start < (entries[index - 1]?.start ?? 0))) {
    repair('directory-order', 'The fields are stored in another order than the directory’s, which was followed.');
  }
  noteSizes(bytes.length + 1, entries, notices);
  return entries;
}

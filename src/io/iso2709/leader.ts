import { MAX_FIELD_BYTES } from '../../rules/sizeLimits';
import { byteText, joinBytes, textBytes } from '../bytes';
import type { Notice } from '../readItem';
import { quoted, repaired } from './damage';
import { ENTRY_LENGTH, FIELD_END, LEADER_LENGTH } from './layout';

/** How many bytes a leader may have lost or gained and still be told from its directory. */
const SLACK = 5;

/** The record with a leader of the right size, if a whole directory begins a few bytes early or late. */
export function withWholeLeader(bytes: Uint8Array, notices: Notice[]): Uint8Array {
  const end = bytes.indexOf(FIELD_END);
  const length = LEADER_LENGTH - SLACK + ((end - LEADER_LENGTH + SLACK) % ENTRY_LENGTH);
  if (length === LEADER_LENGTH || end <= length) return bytes;
  // In a record this large, extra bytes are more likely the extra digits of an oversize field.
  if (length > LEADER_LENGTH && bytes.length > MAX_FIELD_BYTES) return bytes;
  if (!/^\w{3}\d{4}0{5}(?:\w{3}\d{9})*$/.test(byteText(bytes.subarray(length, end)))) return bytes;
  const found = bytes.subarray(0, length);
  // The coded positions follow the length, which is what loses its leading zeros or gains a prefix.
  const codes = byteText(found).replace(/^(?:\d{1,4}(?=[a-z])|.*?\d{5}(?=[a-z ])|.{5})/s, '');
  const leader = `00000${codes.padEnd(15).slice(0, 15)}4500`;
  notices.push(repaired('bad-leader', 'LDR', `The leader ${quoted(found)} had ${length} characters, and was made 24.`));
  return joinBytes([textBytes(leader), bytes.subarray(length)]);
}

export function readLeader(bytes: Uint8Array, notices: Notice[]): string {
  const found = byteText(bytes.subarray(0, LEADER_LENGTH));
  const leader = found.replace(/[^ -~]/g, ' ');
  if (leader !== found) notices.push(repaired('bad-leader', 'LDR', 'Unprintable bytes in the leader were made blank.'));
  const [counts, map] = [leader.slice(10, 12), leader.slice(20)];
  if (counts !== '22' || map !== '4500') {
    const message = `Leader/10-11 and 20-23 are “${counts}” and “${map}”, and were taken as 22 and 4500.`;
    notices.push({ severity: 'note', rule: 'leader-constants', tag: 'LDR', message });
  }
  return `${leader.slice(0, 10)}22${leader.slice(12, 20)}4500`;
}

import type { MarcRecord } from '../../record/record';
import type { Notice } from '../readItem';
import { decodeFields } from './charset';
import { Damage, quoted, repaired } from './damage';
import { readDirectory } from './directory';
import { readField } from './field';
import { FIELD_END, numberAt } from './layout';
import { readLeader, withWholeLeader } from './leader';
import { MAX_READ_BYTES, type RawRecord } from './split';

/** A record with no terminator is taken only if its last field is whole, and its directory then bears that out. */
function checkEnd(bytes: Uint8Array, notices: Notice[]): void {
  const stated = numberAt(bytes, 0, 5);
  if (Number.isNaN(stated) && !bytes.includes(FIELD_END)) {
    throw new Damage('not-a-record', `It is ${bytes.length} bytes of something else: ${quoted(bytes)}.`);
  }
  if (bytes.at(-1) !== FIELD_END || stated > bytes.length + 1) {
    throw new Damage('truncated-record', `It is cut off after ${bytes.length} bytes.`);
  }
  notices.push(repaired('missing-terminator', 'LDR', 'The record is whole but lacked its terminator.'));
}

/** The careful way, for MARC-8 and for anything amiss. Throws `Damage` when the fields cannot be told apart. */
export async function readAndRepair({ bytes, terminated }: RawRecord, notices: Notice[]): Promise<MarcRecord> {
  if (!bytes) {
    throw new Damage('record-too-long', `It has no end within ${MAX_READ_BYTES.toLocaleString('en-US')} bytes.`);
  }
  if (!terminated) checkEnd(bytes, notices);
  const whole = withWholeLeader(bytes, notices);
  const entries = readDirectory(whole, notices);
  const data = await decodeFields(whole, entries, notices);
  return {
    leader: readLeader(whole, notices),
    fields: entries.map(({ tag }, index) => readField(tag, data[index] ?? '', notices)),
  };
}

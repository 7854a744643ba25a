import type { MarcRecord } from '../../record/record';
import { byteText } from '../bytes';
import type { Notice, ReadItem } from '../readItem';
import { decodeFields } from './charset';
import { Damage, repaired } from './damage';
import { numberAt, readDirectory } from './directory';
import { readField } from './field';
import { LEADER_LENGTH } from './layout';
import { MAX_READ_BYTES, RecordSplitter, type RawRecord } from './split';

// Any record's directory will do, so that a damaged first record does not condemn the file.
const DIRECTORY = /\d{9}\w{3}\d{9}\x1e|^(\xef\xbb\xbf)?\s*\d{5}.{7}\d{5}.{7}(\w{3}\d{9}|\x1e)/;

export function looksLikeIso2709(head: Uint8Array): boolean {
  return DIRECTORY.test(byteText(head));
}

function readLeader(bytes: Uint8Array, notices: Notice[]): string {
  let found = '';
  for (let at = 0; at < LEADER_LENGTH; at++) found += String.fromCharCode(bytes[at] ?? 0);
  const leader = found.replace(/[^ -~]/g, ' ');
  if (leader !== found) notices.push(repaired('bad-leader', 'LDR', 'Unprintable bytes in the leader were made blank.'));
  return leader;
}

function readRecord({ bytes, terminated }: RawRecord, notices: Notice[]): MarcRecord {
  if (!bytes) {
    throw new Damage('record-too-long', `It has no end within ${MAX_READ_BYTES.toLocaleString('en-US')} bytes.`);
  }
  if (!terminated) {
    if (numberAt(bytes, 0, 5) !== bytes.length + 1) {
      throw new Damage('truncated-record', `The file ends ${bytes.length} bytes into it.`);
    }
    notices.push(repaired('missing-terminator', 'LDR', 'The last record is whole but lacked its terminator.'));
  }
  const directory = readDirectory(bytes, notices);
  const data = decodeFields(bytes, directory, notices);
  return {
    leader: readLeader(bytes, notices),
    fields: directory.entries.map(({ tag }, index) => readField(tag, data[index] ?? '', notices)),
  };
}

function readItem(raw: RawRecord, number: number): ReadItem {
  const { offset } = raw;
  const notices: Notice[] = [];
  try {
    return { number, offset, record: readRecord(raw, notices), notices };
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    const message = `The record at byte ${offset} cannot be read. ${error.message}`;
    return { number, offset, notices: [{ severity: 'error', rule: error.rule, tag: 'LDR', message }] };
  }
}

export async function* readIso2709(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<ReadItem> {
  const splitter = new RecordSplitter();
  let number = 0;
  for await (const chunk of chunks) {
    for (const raw of splitter.push(chunk)) yield readItem(raw, ++number);
  }
  const last = splitter.end();
  if (last) yield readItem(last, number + 1);
}

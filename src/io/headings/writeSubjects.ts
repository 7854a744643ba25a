import { fold } from '../../record/words';
import { MAX_FIELD_BYTES, MAX_RECORD_BYTES, tooLongMessage } from '../../rules/sizeLimits';
import { byteText, textBytes } from '../bytes';
import { RecordRefused } from '../errors';
import { digits, ENTRY_LENGTH, FIELD_TERMINATOR, RECORD_END } from '../iso2709/layout';
import type { Entry } from './entry';
import { subjectRecordOf } from './subjectEntry';
import { ACUTE, isText, LEADER_LENGTH, NO_INDICATORS, OPENING_LETTER, TAG } from './subjectRecord';
import type { Spot, SubjectRecord } from './subjectRecord';
import { levelsOf, termText } from './term';

const encoder = new TextEncoder();
const utf8 = (text: string): string => byteText(encoder.encode(text));
const ACCENTED = new RegExp(`(?<=[A-Za-z])${utf8(ACUTE.mark)}`);
/** Fields 980 and 990 give a position in four digits. */
const LAST_POSITION = 9999;
const MAX_ENTRIES = 999;

/** The fields' bytes in lower case without acute accents, and where the capitals and accents were. */
function stripped({ fields }: SubjectRecord): { data: string[]; capitals: Spot[]; accents: Spot[] } {
  const capitals: Spot[] = [];
  const accents: Spot[] = [];
  const data = fields.map(({ tag, text }, field) => {
    if (!isText(tag)) return utf8(text);
    const plain = utf8(text.normalize('NFD'))
      .split(ACCENTED)
      .reduce((before, rest) => (accents.push({ field, at: before.length - 1 }), before + rest));
    const assumed = new Set([...plain.matchAll(OPENING_LETTER)].map(({ index }) => index));
    return plain.replace(/[A-Z]/g, (letter, at: number) => {
      if (!assumed.has(at)) capitals.push({ field, at });
      return letter.toLowerCase();
    });
  });
  return { data, capitals, accents };
}

/** One record's bytes. Throws `RecordRefused` if it is too long to be counted. */
function writeSubject(record: SubjectRecord): Uint8Array<ArrayBuffer> {
  const { data, capitals, accents } = stripped(record);
  const grids = [...accents.map((spot) => ({ ...spot, grid: ACUTE.grid, sequence: ACUTE.sequence })), ...record.grids];
  const count = data.length + record.italics.length + grids.length + Math.sign(capitals.length);
  if (count > MAX_ENTRIES) throw new RecordRefused(`It needs ${count} directory entries, and may have ${MAX_ENTRIES}.`);
  const base = LEADER_LENGTH + count * ENTRY_LENGTH + 1;
  let directory = '';
  let body = '';
  const add = (tag: string, text: string, indicators = NO_INDICATORS): number => {
    const [start, field] = [base + body.length, indicators + text + FIELD_TERMINATOR];
    if (field.length > MAX_FIELD_BYTES)
      throw new RecordRefused(tooLongMessage(`Field ${tag}`, field.length, MAX_FIELD_BYTES));
    directory += tag + digits(field.length, 4) + digits(start, 5);
    body += field;
    return start + indicators.length;
  };
  const starts = record.fields.map(({ tag }, index) => {
    const text = data[index] ?? '';
    return add(tag, tag === TAG.fixed ? digits(count, 3) + text.slice(3) : text);
  });
  const position = ({ field, at }: Spot): number => (starts[field] ?? 0) + at;
  const pointer = (spot: Spot): string => {
    if (position(spot) <= LAST_POSITION) return digits(position(spot), 4);
    throw new RecordRefused(`It has a capital or accent past byte ${LAST_POSITION}, where no field can point.`);
  };
  for (const run of record.italics) directory += TAG.italics + digits(run.length, 4) + digits(position(run), 5);
  for (const mark of grids) add(TAG.grid, pointer(mark) + mark.sequence, mark.grid.padStart(NO_INDICATORS.length));
  if (capitals.length > 0) add(TAG.capitals, capitals.map(pointer).join(''));

  const length = base + body.length;
  if (length > MAX_RECORD_BYTES) throw new RecordRefused(tooLongMessage('The record', length, MAX_RECORD_BYTES));
  const bytes = textBytes(
    digits(length, 5) + record.legend + NO_INDICATORS.length + directory + FIELD_TERMINATOR + body,
  );
  bytes[length - 1] = RECORD_END;
  return bytes;
}

export interface Written {
  readonly records: Uint8Array<ArrayBuffer>[];
  /** What the records could not hold. */
  readonly losses: string[];
}

function inAlphabet(entries: readonly Entry[]): Entry[] {
  return entries
    .map((entry) => ({ entry, key: fold(levelsOf(entry.heading.subfields).join('\0')) }))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ entry }) => entry);
}

/** A list as the Report's subject-heading records. One that was read from them keeps its order and numbers. */
export function writeSubjects(entries: readonly Entry[]): Written {
  const { records, losses }: Written = { records: [], losses: [] };
  if (entries.some(({ original, heading }) => !original && heading.kind !== 'any'))
    losses.push('Only headings and see references are written, without their tags and subfield codes.');
  for (const entry of entries.every(({ original }) => original) ? entries : inAlphabet(entries)) {
    const name = `“${termText(entry.heading)}”`;
    try {
      const record = entry.original ?? subjectRecordOf(entry, records.length + 1);
      records.push(writeSubject(record));
      if (record.fields.some(({ text }) => /[a-z]/.test(text.match(OPENING_LETTER)?.join('') ?? '')))
        losses.push(`${name}: a small letter that opens a heading or reference will be read back as a capital.`);
    } catch (error) {
      if (!(error instanceof RecordRefused)) throw error;
      losses.push(`${name} was left out. ${error.message}`);
    }
  }
  return { records, losses };
}

import { byteText, textBytes } from '../bytes';
import { fromWindows1252, NOT_UTF8, strictUtf8 } from '../decodeText';
import { ENTRY_LENGTH, FIELD_TERMINATOR } from '../iso2709/layout';
import { stretches, type RawRecord } from '../iso2709/split';
import type { Notice } from '../readItem';
import { leftOut, type ListItem } from './entry';
import { entryOf } from './subjectEntry';
import { ACUTE, isText, LEADER_LENGTH, NO_INDICATORS, OPENING, OPENING_LETTER, TAG } from './subjectRecord';
import type { Spot, SubjectRecord } from './subjectRecord';

const ACUTE_BYTES = byteText(new TextEncoder().encode(ACUTE.mark));
const POINTERS: readonly string[] = [TAG.italics, TAG.grid, TAG.capitals, TAG.capitalsAsHeaded];

class Damage extends Error {}

/** Any record near the start will do, as the first may be the damaged one. */
export function looksLikeSubjects(head: Uint8Array): boolean {
  return byteText(head.subarray(0, 8192))
    .split('\x1d')
    .some((record) => OPENING.test(record.trimStart()));
}

interface Located {
  readonly tag: string;
  readonly start: number;
  readonly length: number;
  readonly indicators: string;
  readonly data: string;
}

function directoryOf(record: string): Located[] {
  const end = record.indexOf(FIELD_TERMINATOR);
  if (end < 0) throw new Damage('Its directory has no end.');
  const located: Located[] = [];
  const starts = new Set<number>();
  for (let at = LEADER_LENGTH; at < end; at += ENTRY_LENGTH) {
    const [, tag, size, position] = /^(\d{3})(\d{4})(\d{5})/.exec(record.slice(at, at + ENTRY_LENGTH)) ?? [];
    if (!tag) throw new Damage(`The directory entry at byte ${at} of the record is not twelve digits.`);
    const [start, length] = [Number(position), Number(size)];
    if (start <= end || start + length > record.length + 1)
      throw new Damage(`Field ${tag} is said to take ${length} bytes from ${start}, which is outside the data.`);
    // The Report's examples leave the terminator out of the length.
    const whole = record.slice(start, start + length).replace(/\x1e$/, '');
    const stop = record.indexOf(FIELD_TERMINATOR, start);
    const bounded =
      record[start - 1] === FIELD_TERMINATOR && (stop < 0 ? record.length : stop) === start + whole.length;
    if (tag !== TAG.italics && !bounded)
      throw new Damage(`Field ${tag} does not begin and end where the directory says (${length} bytes from ${start}).`);
    if (tag !== TAG.italics) {
      if (starts.has(start)) throw new Damage(`Field ${tag} is said to start at ${start}, where another field does.`);
      starts.add(start);
    }
    const { length: skipped } = NO_INDICATORS;
    located.push({ tag, start, length, indicators: whole.slice(0, skipped), data: whole.slice(skipped) });
  }
  return located;
}

function parse(record: string, warn: (message: string) => void): SubjectRecord {
  if (!OPENING.test(record)) throw new Damage('Its leader is not that of a subject-heading record.');
  const [said, length] = [Number(record.slice(0, 5)), record.length + 1];
  if (said !== length) warn(`Its leader says ${said} bytes, and it has ${length}.`);
  const directory = directoryOf(record);
  const texts = directory.filter(({ tag }) => !POINTERS.includes(tag));
  const letters = texts.map(({ tag, data }) => [
    ...(isText(tag) ? data.replace(OPENING_LETTER, (letter) => letter.toUpperCase()) : data),
  ]);
  const fieldAt = new Int32Array(length).fill(-1);
  texts.forEach(({ start, data }, field) => fieldAt.fill(field, start, start + data.length));
  const spotsAt = (position: number, tag: string): Spot[] => {
    const from = position - NO_INDICATORS.length;
    const field = fieldAt[from] ?? -1;
    if (field < 0) warn(`Field ${tag} points outside the text, and was passed over.`);
    return field < 0 ? [] : [{ field, at: from - (texts[field]?.start ?? 0) }];
  };
  const change = ({ field, at }: Spot, how: (letter: string) => string): void =>
    void letters[field]?.splice(at, 1, how(letters[field][at] ?? ''));

  const italics: SubjectRecord['italics'][number][] = [];
  const grids: SubjectRecord['grids'][number][] = [];
  for (const { tag, start, length: run, indicators, data } of directory.filter((each) => POINTERS.includes(each.tag))) {
    if (tag === TAG.italics) italics.push(...spotsAt(start, tag).map((spot) => ({ ...spot, length: run })));
    else if (tag === TAG.grid) {
      const [grid, sequence] = [indicators.trim(), data.slice(4)];
      for (const spot of spotsAt(Number(data.slice(0, 4)), tag)) {
        if (grid === ACUTE.grid && ACUTE.read.test(sequence)) change(spot, (letter) => letter + ACUTE_BYTES);
        else grids.push({ ...spot, grid, sequence });
      }
    } else {
      for (const spot of (data.match(/.{1,4}/gs) ?? []).flatMap((position) => spotsAt(Number(position), tag)))
        change(spot, (letter) => letter.replace(/[a-z]/, (small) => small.toUpperCase()));
    }
  }
  if (grids.length > 0) warn('A diacritic in field 980 is not one that the Report names. Its letter is shown plain.');
  const fields = texts.map(({ tag }, index) => {
    const bytes = textBytes(letters[index]?.join('') ?? '');
    const text = strictUtf8(bytes);
    if (text === undefined) warn(NOT_UTF8);
    return { tag, text: (text ?? fromWindows1252(bytes)).normalize('NFC') };
  });
  return { legend: record.slice(5, LEADER_LENGTH - 1), fields, italics, grids };
}

function itemOf({ offset, bytes, terminated }: RawRecord, number: number): ListItem {
  const place = `Record ${number} (byte ${offset})`;
  if (!bytes) return leftOut(place, 'It is too long to be a record.');
  if (!terminated) return leftOut(place, `The file ends ${bytes.length} bytes into it.`);
  const notices: Notice[] = [];
  try {
    const entry = entryOf(
      parse(byteText(bytes), (message) => notices.push({ severity: 'warning', rule: 'heading-record', message })),
    );
    return entry ? { place, entries: [entry], notices } : leftOut(place, 'It has no heading (field 040).');
  } catch (error) {
    if (error instanceof Damage) return leftOut(place, error.message);
    throw error;
  }
}

export async function* readSubjects(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<ListItem> {
  let number = 0;
  for await (const raw of stretches(chunks)) yield itemOf(raw, ++number);
}

import type { Edition, EditionField, EditionRecord } from '../../crosswalk/editions/edition';
import { corporateForm } from '../../worksheet/headings/nameForm';
import { byteText, joinBytes, textBytes } from '../bytes';
import { strictUtf8 } from '../decodeText';
import { decodeFields } from '../iso2709/charset';
import { Damage, repaired, unreadable } from '../iso2709/damage';
import { CODING_AT, numberAt } from '../iso2709/layout';
import { readAndRepair } from '../iso2709/repair';
import { stretches, type RawRecord } from '../iso2709/split';
import type { Notice, ReadItem } from '../readItem';
import { fromEditionByLevel, legendNotices } from '../subrecords/read';
import { readFields, type FieldBytes } from './directory';
import { EDITION_LAYOUTS, editionOf } from './layout';
import { recordsIn } from './separate';

/** Neither leader names a character set, so the record's bytes tell. */
async function decoded(fields: readonly FieldBytes[], notices: Notice[]): Promise<EditionField[]> {
  const data = joinBytes(fields.map(({ bytes }) => bytes));
  const isUtf8 = (strictUtf8(data)?.length ?? Infinity) < data.length;
  const lead = textBytes(' '.repeat(CODING_AT) + (isUtf8 ? 'a' : ' '));
  let end = lead.length;
  const spans = fields.map(({ tag, bytes }) => ({ tag, start: end, end: (end += bytes.length) }));
  const texts = await decodeFields(joinBytes([lead, data]), spans, notices);
  return fields.map(({ tag }, index) => {
    let text = texts[index] ?? '';
    if (/[\x00-\x1e]/.test(text)) {
      notices.push(repaired('control-character', tag, `Control characters in field ${tag} were made blanks.`));
      text = text.replace(/[\x00-\x1e]/g, ' ');
    }
    if (!/^[ -~]{2}/.test(text)) {
      notices.push(repaired('bad-indicators', tag, `Field ${tag} had no indicators, and was given blanks.`));
      text = `  ${text}`;
    }
    return { tag, indicators: text.slice(0, 2), data: text.slice(2) };
  });
}

/** One record, given without its terminator, in the edition's own tags. Throws `Damage` if it cannot be read. */
async function readEditionRecord(bytes: Uint8Array, edition: Edition, notices: Notice[]): Promise<EditionRecord> {
  const part = (id: string): string => {
    const { start = 0, length = 0 } = EDITION_LAYOUTS[edition].leader.find((each) => each.id === id) ?? {};
    return byteText(bytes.subarray(start, start + length)).replace(/[^ -~]/g, ' ');
  };
  const fields = await decoded(readFields(bytes, edition, notices), notices);
  if (part('indicators') !== '2') {
    throw new Damage('bad-leader', `Its indicator count is “${part('indicators')}”, and a book’s is 2.`);
  }
  return { edition, status: part('status'), type: part('type'), level: part('level'), legend: part('legend'), fields };
}

async function readRaw(raw: RawRecord, usual: Edition, notices: Notice[]): Promise<Partial<ReadItem>> {
  const { bytes, terminated } = raw;
  const own = bytes && editionOf(bytes);
  // Files get joined, so a record may be in the other edition, or in none.
  if (!bytes || (!own && byteText(bytes.subarray(10, 12)) === '22'))
    return { record: await readAndRepair(raw, notices) };
  if (!terminated && !(numberAt(bytes, 0, 5) <= bytes.length + 1)) {
    throw new Damage('truncated-record', `It is cut off after ${bytes.length} bytes.`);
  }
  const asRead = await readEditionRecord(bytes, own ?? usual, notices);
  notices.push(...legendNotices(asRead, raw.offset));
  const source = { asRead, ...fromEditionByLevel(asRead, corporateForm) };
  return { record: source.record, source };
}

/** A file in an edition, as `marc2` records. A record whose opening is too damaged to tell is taken to be in `usual`. */
export async function* readEdition(chunks: AsyncIterable<Uint8Array>, usual: Edition): AsyncGenerator<ReadItem> {
  let number = 0;

  async function item(raw: RawRecord): Promise<ReadItem> {
    const place = { number: ++number, offset: raw.offset };
    const notices: Notice[] = [];
    try {
      return { ...(await readRaw(raw, usual, notices)), ...place, notices };
    } catch (error) {
      return { ...place, notices: [unreadable(error, raw.offset)] };
    }
  }

  for await (const stretch of stretches(chunks)) for (const raw of recordsIn(stretch)) yield await item(raw);
}

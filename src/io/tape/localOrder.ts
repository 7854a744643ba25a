import { byteText, textBytes } from '../bytes';
import { RecordRefused } from '../errors';
import { ENTRY_LENGTH, FIELD_END, LEADER_LENGTH, numberAt, RECORD_END } from '../iso2709/layout';

const LEADER_LENGTH_1968 = 12;
const START_AT = 7;

interface Stored {
  /** Where its directory entry is. */
  readonly entry: number;
  readonly tag: string;
  readonly start: number;
}

function matches(pattern: string, tag: string): boolean {
  return [...pattern].every((character, at) => /x/i.test(character) || character === tag[at]);
}

/** The most exact pattern that fits decides, so `6XX, 245, 600` sets 600 apart. A tag that none fits comes last. */
function rankOf(tag: string, order: readonly string[]): number {
  const exactness = (pattern: string): number => pattern.replace(/x/gi, '').length;
  const [best] = order.filter((pattern) => matches(pattern, tag)).sort((a, b) => exactness(b) - exactness(a));
  return best === undefined ? order.length : order.indexOf(best);
}

/**
 * A written record with its data stored in a local order of tags (`245`, `6XX` or `6`). As in the Report, the directory
 * keeps its order and only its starting positions change; the control fields stay first.
 */
export function inLocalOrder(record: Uint8Array, order: readonly string[], edition: string): Uint8Array<ArrayBuffer> {
  const is1968 = edition === 'marc2-1968';
  const leaderLength = is1968 ? LEADER_LENGTH_1968 : LEADER_LENGTH;
  const base = record.indexOf(FIELD_END, leaderLength) + 1;
  const origin = is1968 ? 0 : base;
  const stored: Stored[] = [];
  for (let entry = leaderLength; entry + ENTRY_LENGTH < base; entry += ENTRY_LENGTH) {
    const start = origin + numberAt(record, entry + START_AT, 5);
    // An entry with no field has zeros for its position.
    if (start >= base) stored.push({ entry, tag: byteText(record.subarray(entry, entry + 3)), start });
  }
  stored.sort((a, b) => a.start - b.start);
  if (stored.length > 0 && stored[0]?.start !== base) throw new RecordRefused('Its directory does not match its data.');

  const sharesEnd = record.at(-2) !== FIELD_END || is1968;
  const end = sharesEnd ? record.length : record.length - 1;
  const source = Uint8Array.from(record).fill(FIELD_END, -1);
  const fixed = is1968 ? /^00[012]/ : /^00/;
  // The parts of an overflowing field have one tag, so a stable sort keeps them together.
  const fields = stored
    .map(({ entry, tag, start }, index) => ({
      entry,
      data: source.subarray(start, stored[index + 1]?.start ?? end),
      rank: fixed.test(tag) ? -1 : rankOf(tag, order),
    }))
    .sort((a, b) => a.rank - b.rank);

  const bytes = Uint8Array.from(record);
  let at = base;
  for (const { entry, data } of fields) {
    bytes.set(textBytes(String(at - origin).padStart(5, '0')), entry + START_AT);
    bytes.set(data, at);
    at += data.length;
  }
  return bytes.fill(RECORD_END, -1);
}

import { byteText } from '../bytes';
import { Damage } from './damage';
import { ENTRY_LENGTH, FIELD_END, LEADER_LENGTH, numberAt } from './layout';

/** Where a field's data is in its record, terminator excluded. */
interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Entry extends Span {
  readonly tag: string;
}

function inDataOrder(entries: readonly Entry[]): Entry[] {
  return entries.toSorted((a, b) => a.start - b.start);
}

function tagAt(bytes: Uint8Array, at: number): string {
  return byteText(bytes.subarray(at, at + 3));
}

export function listedEntries(bytes: Uint8Array, base: number): Entry[] {
  const entries: Entry[] = [];
  for (let at = LEADER_LENGTH; at + ENTRY_LENGTH < base; at += ENTRY_LENGTH) {
    const start = base + numberAt(bytes, at + 7, 5);
    entries.push({ tag: tagAt(bytes, at), start, end: start + numberAt(bytes, at + 3, 4) - 1 });
  }
  return entries;
}

function terminatedSpans(bytes: Uint8Array, base: number): Span[] {
  const spans: Span[] = [];
  for (let start = base; start < bytes.length;) {
    const terminator = bytes.indexOf(FIELD_END, start);
    const end = terminator < 0 ? bytes.length : terminator;
    spans.push({ start, end });
    start = end + 1;
  }
  return spans;
}

/** Some systems give an oversize field's numbers more digits than an entry has room for, which shifts all later entries. */
function widenedEntries(bytes: Uint8Array, base: number, spans: readonly Span[]): Entry[] | undefined {
  let at = LEADER_LENGTH;
  const entries = spans.map(({ start, end }) => {
    const tag = tagAt(bytes, at);
    at += 3 + Math.max(4, String(end - start + 1).length) + Math.max(5, String(start - base).length);
    return { tag, start, end };
  });
  return at === base - 1 ? entries : undefined;
}

/** For a directory with wrong numbers: its tags, matched with the fields as their terminators mark them. */
export function byTerminators(bytes: Uint8Array, base: number, listed: readonly Entry[]): Entry[] {
  const spans = terminatedSpans(bytes, base);
  const aligned = base % ENTRY_LENGTH === 1;
  const widened = aligned && spans.length === listed.length ? undefined : widenedEntries(bytes, base, spans);
  if (widened) return widened;
  // In a directory that has lost or gained a byte, digits would be taken for tags.
  if (spans.length !== listed.length || (!aligned && listed.length > 1)) {
    throw new Damage('bad-directory', `Its directory does not match the ${spans.length} fields of its data.`);
  }
  // Positions counted in characters are wrong, but still tell which field comes first: the same fields, end to end.
  const sorted = inDataOrder(listed);
  const chained = sorted.every(({ start }, index) => start === (sorted[index - 1]?.end ?? base - 1) + 1);
  const spanOf = new Map((chained ? sorted : listed).map((entry, index) => [entry, spans[index]]));
  return listed.map((entry) => ({ ...entry, ...spanOf.get(entry) }));
}

/** What lies between and after the fields, or undefined if the entries do not mark out separate fields. */
export function deadSpace(bytes: Uint8Array, base: number, entries: readonly Entry[]): Uint8Array[] | undefined {
  const gaps: Uint8Array[] = [];
  let next = base;
  for (const { start, end } of inDataOrder(entries)) {
    if (!(start >= next && end >= start && bytes[end] === FIELD_END)) return undefined;
    if (start > next) gaps.push(bytes.subarray(next, start));
    next = end + 1;
  }
  // With as many terminators as entries, a gap that holds text is the head of a field whose entry is wrong.
  const hasText = gaps.some((gap) => gap.some((byte) => byte > 0x20));
  if (hasText && terminatedSpans(bytes, base).length === entries.length) return undefined;
  return next < bytes.length ? [...gaps, bytes.subarray(next)] : gaps;
}

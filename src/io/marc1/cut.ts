import { joinBytes, peek, textBytes } from '../bytes';
import { Damage, quoted, repaired } from '../iso2709/damage';
import type { Notice } from '../readItem';
import { codingOf, DECODERS, OPENING, OPENING_LENGTH, TAPE_WORDS, type Coding } from './opening';
import { parseRecord, statedLength, type Marc1Record } from './record';

/** Twice what a length of four figures allows. It bounds the memory used. */
const LONGEST = 20_000;

export const OVERRUN = repaired(
  'marc1-overrun',
  'LDR',
  'This MARC I record’s length reaches into the next one’s tape words, so its last field may have lost its end.',
);

interface Stretch {
  readonly at: number;
  readonly text: string;
  /** With as many as there are of the `TAPE_WORDS` bytes before it. */
  readonly bytes: Uint8Array;
  /** Whether another record's card number comes next. */
  readonly followed: boolean;
}

/** A record as it lies on the tape, or what lies where a record should. */
export interface Marc1Cutting {
  readonly offset: number;
  readonly bytes: Uint8Array;
  readonly coding: Coding;
  /** How many of the bytes come before the card number. Absent if it has none. */
  readonly lead?: number;
  readonly read: Marc1Record | Damage;
  readonly notices: readonly Notice[];
}

/** The tape, cut before each record's card number. */
async function* stretches(chunks: AsyncIterable<Uint8Array>, coding: Coding): AsyncGenerator<Stretch> {
  let rest = '';
  let held = new Uint8Array();
  let at = 0;
  function* take(keep: number): Generator<Stretch> {
    while (rest.length > keep) {
      const next = rest.slice(1, LONGEST + OPENING_LENGTH).search(OPENING) + 1;
      const text = rest.slice(0, next || LONGEST);
      const end = held.length - rest.length + text.length;
      yield { at, text, bytes: held.subarray(0, end), followed: next > 0 };
      at += text.length;
      rest = rest.slice(text.length);
      held = held.subarray(Math.max(0, end - TAPE_WORDS));
    }
  }
  for await (const chunk of chunks) {
    rest += DECODERS[coding](chunk);
    held = joinBytes([held, chunk]);
    yield* take(LONGEST + OPENING_LENGTH);
  }
  yield* take(0);
}

function recordIn(text: string, notices: Notice[]): { read: Marc1Record | Damage; length?: number } {
  try {
    const length = statedLength(text);
    return { read: parseRecord(text.slice(0, length), notices), length };
  } catch (error) {
    if (error instanceof Damage) return { read: error };
    throw error;
  }
}

/** Every record of a tape, sound or not. */
export async function* cutTape(source: AsyncIterable<Uint8Array>): AsyncGenerator<Marc1Cutting> {
  const { head, chunks } = await peek(source, LONGEST);
  const coding = codingOf(head) ?? 'ASCII';
  let lastEnd = 0;
  for await (const { at, text, bytes, followed } of stretches(chunks, coding)) {
    const between = (start: number, end: number): Uint8Array =>
      bytes.subarray(bytes.length - text.length + start, bytes.length - text.length + end);
    let end = 0;
    if (text.search(OPENING) === 0) {
      const lead = Math.min(at - lastEnd, TAPE_WORDS);
      const notices: Notice[] = [];
      const { read, length } = recordIn(text, notices);
      // The next record is taken to have as many tape words as this one.
      const room = Math.max(1, text.length - (followed ? lead : 0));
      end = length ?? room;
      const hasWords = lead === TAPE_WORDS && /[^\s\0]/.test(DECODERS[coding](between(-lead, 0)));
      if (hasWords && end > room) notices.push(OVERRUN);
      yield { offset: at - lead, bytes: between(-lead, end), coding, lead, read, notices };
      lastEnd = at + end;
    }
    // Between records there are only the next one's tape words, and padding.
    const stray = text.slice(end);
    if (stray.replace(/^[\s\0]+/, '').length > TAPE_WORDS) {
      const cause = `It does not open with a card number and fixed fields: ${quoted(textBytes(stray))}.`;
      const own = between(end, text.length - (followed ? TAPE_WORDS : 0));
      yield { offset: at + end, bytes: own, coding, read: new Damage('not-a-record', cause), notices: [] };
    }
  }
}

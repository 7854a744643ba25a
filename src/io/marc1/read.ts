import { byteText, peek, textBytes } from '../bytes';
import { Damage, quoted } from '../iso2709/damage';
import type { Notice, ReadItem } from '../readItem';
import { codingOf, OPENING, OPENING_LENGTH, TAPE_WORDS } from './opening';
import { parseRecord, statedLength } from './record';
import { marc1Sheet } from './sheet';

/** Twice what a length of four figures allows. It bounds the memory used. */
const LONGEST = 20_000;

/** The tape, cut before each record's card number. */
async function* stretches(source: AsyncIterable<Uint8Array>): AsyncGenerator<{ at: number; text: string }> {
  const { head, chunks } = await peek(source, LONGEST);
  const decode = codingOf(head) ?? byteText;
  let rest = '';
  let at = 0;
  function* take(keep: number): Generator<{ at: number; text: string }> {
    while (rest.length > keep) {
      const length = rest.slice(1, LONGEST + OPENING_LENGTH).search(OPENING) + 1 || LONGEST;
      yield { at, text: rest.slice(0, length) };
      at += length;
      rest = rest.slice(length);
    }
  }
  for await (const chunk of chunks) {
    rest += decode(chunk);
    yield* take(LONGEST + OPENING_LENGTH);
  }
  yield* take(0);
}

function unreadable(number: number, offset: number, { rule, message: cause }: Damage): ReadItem {
  const message = `The MARC I record at byte ${offset} cannot be read. ${cause}`;
  return { number, offset, notices: [{ severity: 'error', rule, tag: 'LDR', message }] };
}

/** The records of the MARC Pilot Project, each as a worksheet. */
export async function* readMarc1(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<ReadItem> {
  let number = 0;
  let lastEnd = 0;
  for await (const { at, text } of stretches(chunks)) {
    let length = 0;
    if (text.search(OPENING) === 0) {
      const offset = Math.max(lastEnd, at - TAPE_WORDS);
      const notices: Notice[] = [];
      number++;
      try {
        length = statedLength(text);
        yield { number, offset, sheet: marc1Sheet(parseRecord(text.slice(0, length), notices), notices), notices };
        lastEnd = at + length;
      } catch (error) {
        if (!(error instanceof Damage)) throw error;
        yield unreadable(number, offset, error);
        continue;
      }
    }
    // Between records there are only the next one's tape words, and padding.
    const stray = text.slice(length);
    if (stray.replace(/^[\s\0]+/, '').length > TAPE_WORDS) {
      const cause = `It does not open with a card number and fixed fields: ${quoted(textBytes(stray))}.`;
      yield unreadable(++number, at + length, new Damage('not-a-record', cause));
    }
  }
}

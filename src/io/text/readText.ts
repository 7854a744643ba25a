import { UnreadableFile } from '../errors';
import { Damage } from '../iso2709/damage';
import type { ReadItem } from '../readItem';
import { RecordDraft } from './recordDraft';
import { textStream } from './textStream';

/** Fifty times what a MARC file's record can hold. It bounds the memory used. */
const MAX_RECORD_CHARACTERS = 5_000_000;

/** Where one record stands in a text. */
export interface Span {
  readonly from: number;
  readonly to: number;
  /** Words before it that belong to no record, such as a title line. */
  readonly skipped?: string;
}

/** A text format is cut into records before it is parsed, so that damage stays in its own record. */
export interface TextFormat {
  /** The records that are complete in a text that starts between records. With `atEnd`, an unfinished one too. */
  cut(text: string, atEnd: boolean): Iterable<Span>;
  /** Calls `begin` for each record in one span, and fills it in. Throws `Damage` for what cannot be read. */
  parse(text: string, begin: () => RecordDraft): void | Promise<void>;
}

function lineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

export async function* readText(chunks: AsyncIterable<Uint8Array>, format: TextFormat): AsyncGenerator<ReadItem> {
  let rest = '';
  let line = 1;
  let number = 0;

  function unreadable({ rule, message }: Damage): ReadItem {
    const told = `The record at line ${line} cannot be read. ${message}`;
    return { number: ++number, line, notices: [{ severity: 'error', rule, tag: 'LDR', message: told }] };
  }

  async function itemsOf(text: string, skipped = ''): Promise<ReadItem[]> {
    const drafts: RecordDraft[] = [];
    try {
      await format.parse(text, () => {
        const draft = new RecordDraft();
        drafts.push(draft);
        return draft;
      });
    } catch (error) {
      if (error instanceof Damage) return [unreadable(error)];
      throw error;
    }
    drafts[0]?.skip(skipped);
    return drafts.map((draft) => ({ number: ++number, line, ...draft.finish() }));
  }

  async function* take(atEnd: boolean): AsyncGenerator<ReadItem> {
    let done = 0;
    for (const { from, to, skipped } of format.cut(rest, atEnd)) {
      line += lineBreaks(rest.slice(done, from));
      const text = rest.slice(from, to);
      yield* await itemsOf(text, skipped);
      line += lineBreaks(text);
      done = to;
    }
    rest = rest.slice(done);
  }

  let waiting = 0;
  for await (const text of textStream(chunks)) {
    rest += text;
    // What is left is cut again from its start, so a very long record is tried only as it doubles.
    if (rest.length < Math.min(waiting * 2, MAX_RECORD_CHARACTERS)) continue;
    yield* take(false);
    if (rest.length > MAX_RECORD_CHARACTERS) {
      const message = `It has no end within ${MAX_RECORD_CHARACTERS.toLocaleString('en-US')} characters.`;
      if (number === 0) throw new UnreadableFile(`This file's first record cannot be read. ${message}`);
      yield unreadable(new Damage('record-too-long', message));
      line += lineBreaks(rest);
      rest = '';
    }
    waiting = rest.length;
  }
  yield* take(true);
  if (number === 0) throw new UnreadableFile('This file holds no MARC records.');
}

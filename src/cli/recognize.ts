import { createReadStream } from 'node:fs';
import { decodeText, NOT_UTF8, strictUtf8, wideEncoding } from '../io/decodeText';
import { wholeFile } from '../io/wholeFile';
import { recognizedSheet, splitCards } from '../recognize/recognize';
import { MAX_RECORD_BYTES } from '../rules/sizeLimits';
import { writeWorksheetText } from '../worksheet/text';
import { readFailure } from './input';
import { count, Failure, tell } from './messages';
import { writeOutput } from './output';

/** A message names this many cards, and counts the rest. */
const NAMED = 8;
/** Leaves room in a record for its directory, and for accents written apart from their letters. */
const LARGEST_CARD = MAX_RECORD_BYTES / 2;
/** Some 200,000 cards. */
const MAX_MEGABYTES = 100;

async function readCards(file: string): Promise<string[]> {
  const name = file === '-' ? 'standard input' : file;
  const chunks = file === '-' ? process.stdin : createReadStream(file);
  const bytes = await wholeFile(chunks, 'text of cards', MAX_MEGABYTES).catch((error: unknown) => {
    throw readFailure(error, name);
  });
  const text = decodeText(bytes);
  if (/^\d{5}.{19}\d{12}.*\x1e/s.test(text.slice(0, 5000)))
    throw new Failure(`${name}: This is a MARC file, which is tagged already. Use convert.`);
  if (/^(?:%PDF-|.PNG\n|ÿØÿ|PK\x03\x04|ÐÏ\x11à)/.test(text))
    throw new Failure(`${name}: This is not plain text. Save it as text, or drop scans on the app.`);
  const cards = splitCards(text);
  if (cards.length === 0) throw new Failure(`${name}: There is no card in it.`);
  if (!wideEncoding(bytes) && strictUtf8(bytes) === undefined) tell(NOT_UTF8);
  const huge = cards.findIndex((card) => Buffer.byteLength(card) > LARGEST_CARD);
  if (huge >= 0)
    throw new Failure(`${name}: Card ${huge + 1} is too long for one record. Put a line of dashes between cards.`);
  return cards;
}

function tellDoubts(doubts: ReadonlyMap<string, readonly number[]>, total: number): void {
  const unsure = new Set([...doubts.values()].flat()).size;
  tell(`${count(total, 'card')} read, ${unsure.toLocaleString('en-US')} with something to check.`);
  for (const [why, all] of [...doubts].sort((a, b) => b[1].length - a[1].length)) {
    const cards = [...new Set(all)];
    const more = cards.length > NAMED ? ` and ${cards.length - NAMED} more` : '';
    tell(`  ${cards.length > 1 ? 'Cards' : 'Card'} ${cards.slice(0, NAMED).join(', ')}${more}: ${why}`);
  }
}

export async function recognize(file: string, { output }: { output?: string }): Promise<void> {
  const cards = await readCards(file);
  const doubts = new Map<string, number[]>();
  async function* sheets(): AsyncGenerator<Uint8Array> {
    for (const [index, card] of cards.entries()) {
      const sheet = recognizedSheet(card);
      for (const { doubt } of sheet.lines) {
        if (doubt) (doubts.get(doubt.why) ?? doubts.set(doubt.why, []).get(doubt.why))?.push(index + 1);
      }
      yield Buffer.from((index ? '\n' : '') + writeWorksheetText([sheet]));
    }
  }
  await writeOutput(sheets(), output, file);
  tellDoubts(doubts, cards.length);
}

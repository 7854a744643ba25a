import { looksLikeWorksheetText } from '../worksheet/text';
import { peek } from './bytes';
import { decodeText } from './decodeText';
import { UnreadableFile } from './errors';
import { readIso2709 } from './iso2709/read';
import type { Reader, ReadItem } from './readItem';
import { readWorksheetFile } from './worksheetFile';

export { UnreadableFile } from './errors';
export type { ReadItem } from './readItem';

const HEAD_BYTES = 65_536;

// Any record's directory will do, so that a damaged first record does not condemn the file.
const DIRECTORY = /\d{9}\w{3}\d{9}\x1e|^\s*\d{5}.{7}\d{5}.{7}(\w{3}\d{9}|\x1e)/;

const OTHER_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^\s*<[^]*\b(leader|datafield)\b/, 'MARCXML'],
  [/^\s*[[{][^]*"(leader|fields)"/, 'MARC in JSON'],
  [/^=(LDR|\d{3}) {2}/m, 'MARCMaker text (.mrk)'],
];

function readerFor(head: Uint8Array): Reader {
  const text = decodeText(head);
  if (DIRECTORY.test(text)) return readIso2709;
  if (!text.trim() && head.length < HEAD_BYTES) throw new UnreadableFile('This file is empty.');
  const other = OTHER_KINDS.find(([pattern]) => pattern.test(text))?.[1];
  if (other) throw new UnreadableFile(`This file is ${other}, and only .mrc files and worksheet text can be read.`);
  if (!text.includes('\0') && looksLikeWorksheetText(text)) return readWorksheetFile;
  throw new UnreadableFile('This file is neither MARC records nor worksheet text.');
}

/** A file's records or sheets, one at a time, its kind told from its content. Throws `UnreadableFile` if it has none. */
export async function* readFile(source: AsyncIterable<Uint8Array> | Uint8Array): AsyncGenerator<ReadItem> {
  const { head, chunks } = await peek(source, HEAD_BYTES);
  yield* readerFor(head)(chunks);
}

import { looksLikeWorksheetText } from '../worksheet/text';
import { peek } from './bytes';
import { decodeText } from './decodeText';
import { UnreadableFile } from './errors';
import { looksLikeIso2709, readIso2709 } from './iso2709/read';
import type { Reader, ReadItem } from './readItem';
import { readWorksheetFile } from './worksheetFile';

export { UnreadableFile } from './errors';
export type { ReadItem } from './readItem';

const HEAD_BYTES = 65_536;

/** What opens each kind. One may quote another in its data, so the first to appear decides. */
const TEXT_KINDS: readonly (readonly [RegExp, () => Promise<Reader>])[] = [
  [
    /^[ \t]*<(\?xml|!--|!DOCTYPE (?!html))|<([\w.-]{1,40}:)?(collection|record|OAI-PMH|searchRetrieveResponse)[\s/>]/im,
    async () => (await import('./xml/read')).readXml,
  ],
  [/[{,]\s*("?)(leader|fields|controlfield)\1\s*:\s*["[]/, async () => (await import('./json/read')).readJson],
  [/^[ \t]*=(LDR|\d{3})[ \t\u00a0]/im, async () => (await import('./mrk/read')).readMrk],
];

function refusal(text: string): string {
  if (text.startsWith('PK\x03\x04') || text.startsWith('\x1f‹')) {
    return 'This file is a compressed archive or an office document, not MARC records.';
  }
  return /^\s*\[\s*\]\s*$/.test(text)
    ? 'This file holds no MARC records.'
    : 'This file is neither MARC records nor worksheet text.';
}

function readerFor(head: Uint8Array): Reader | Promise<Reader> {
  if (looksLikeIso2709(head)) return readIso2709;
  const text = decodeText(head);
  if (!text.trim() && head.length < HEAD_BYTES) throw new UnreadableFile('This file is empty.');
  const [first] = TEXT_KINDS.map(([opening, load]) => ({ at: text.search(opening), load }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at);
  // Only what stands before it can show that a marked-up passage is a line's data.
  const before = first ? text.slice(0, first.at) : text;
  // A stray zero byte does not make a file binary.
  const isText = before.split('\0', 5).length < 5;
  if (isText && looksLikeWorksheetText(before) && looksLikeWorksheetText(text)) return readWorksheetFile;
  if (first && isText) return first.load();
  throw new UnreadableFile(refusal(text));
}

/** A file's records or sheets, one at a time, its kind told from its content. Throws `UnreadableFile` if it has none. */
export async function* readFile(source: AsyncIterable<Uint8Array> | Uint8Array): AsyncGenerator<ReadItem> {
  const { head, chunks } = await peek(source, HEAD_BYTES);
  yield* (await readerFor(head))(chunks);
}

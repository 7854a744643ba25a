import type { Edition } from '../crosswalk/editions/edition';
import { AUTHORITY_RECORD, isAuthority, USE_AS_HEADING_LIST } from '../rules/checks/authority';
import { looksLikeWorksheetText } from '../worksheet/text';
import { byteText, peek } from './bytes';
import { decodeText } from './decodeText';
import { editionOfFile } from './editions/detect';
import { UnreadableFile } from './errors';
import { OPENING as SUBJECT_OPENING } from './headings/subjectRecord';
import { FIELD_END } from './iso2709/layout';
import { looksLikeIso2709, readIso2709 } from './iso2709/read';
import { looksLikeMarc1 } from './marc1/opening';
import type { Reader, ReadItem } from './readItem';
import { looksLikeTape } from './tape/physical';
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

/** A few among books do not make a file a list of headings. */
function isSubjectList(head: Uint8Array): boolean {
  const records = byteText(head)
    .split('\x1d')
    .map((record) => record.trimStart())
    .filter(Boolean);
  return records.filter((record) => SUBJECT_OPENING.test(record)).length * 2 > records.length;
}

/** Records with a leader and a directory: those of today, or of a 1968 edition. */
async function* readRecords(source: AsyncIterable<Uint8Array>, stated?: Edition): AsyncGenerator<ReadItem> {
  const { head, chunks } = await peek(source, HEAD_BYTES);
  const edition = stated ?? editionOfFile(head);
  yield* edition ? (await import('./editions/read')).readEdition(chunks, edition) : readIso2709(chunks);
}

async function readerFor(head: Uint8Array, stated?: Edition): Promise<Reader> {
  const records: Reader = (chunks) => readRecords(chunks, stated);
  const hasFields = head.includes(FIELD_END);
  if (looksLikeTape(head) && (hasFields || /^\d{40}/.test(byteText(head.subarray(28, 68))))) {
    const { readTape } = await import('./tape/read');
    return (chunks) => readTape(chunks, records);
  }
  if (hasFields && isSubjectList(head)) {
    throw new UnreadableFile(`This file holds 1968 subject headings, not records of books. ${USE_AS_HEADING_LIST}`);
  }
  if (editionOfFile(head) || (stated && hasFields)) return records;
  if (looksLikeIso2709(head)) return readIso2709;
  if (looksLikeMarc1(head)) return (await import('./marc1/read')).readMarc1;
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

/**
 * A file's records or sheets, one at a time, its kind told from its content. Throws `UnreadableFile` if it has none.
 * `stated` is the edition of any record whose opening is too damaged to tell.
 */
export async function* readFile(
  source: AsyncIterable<Uint8Array> | Uint8Array,
  stated?: Edition,
): AsyncGenerator<ReadItem> {
  const { head, chunks } = await peek(source, HEAD_BYTES);
  let told = false;
  for await (const item of (await readerFor(head, stated))(chunks)) {
    // Authority records can still be converted and edited, so the first only says where they belong.
    const tells: boolean = !told && item.record !== undefined && isAuthority(item.record);
    told ||= tells;
    yield tells ? { ...item, notices: [...item.notices, { ...AUTHORITY_RECORD, severity: 'note' }] } : item;
  }
}

import { peek } from '../bytes';
import { decodeText } from '../decodeText';
import { wholeFile } from '../wholeFile';
import type { Entry, ListItem } from './entry';
import { readAuthorities } from './readAuthorities';
import { looksLikeSubjects, readSubjects } from './readSubjects';
import { readTable } from './readTable';

/** Some 500,000 rows. */
const MAX_TABLE_MEGABYTES = 50;

/** A field terminator, MARCXML, MARC-in-JSON or MarcEdit text. */
const RECORDS = /\x1e|^[^\S\n]*(?:<|(?:\[\s*)?\{)|^=LDR/m;

/** A heading list, its kind told from its content. Throws `UnreadableFile` if it is of no known kind. */
export async function* readList(source: AsyncIterable<Uint8Array> | Uint8Array): AsyncGenerator<ListItem> {
  const { head, chunks } = await peek(source, 8192);
  if (looksLikeSubjects(head)) return yield* readSubjects(chunks);
  if (RECORDS.test(decodeText(head))) return yield* readAuthorities(chunks);
  yield* readTable(await wholeFile(chunks, 'table of headings', MAX_TABLE_MEGABYTES));
}

/** The headings in use, and the forms that draw a warning. */
export function tally(entries: readonly Entry[]): { headings: number; references: number } {
  let [headings, references] = [0, 0];
  for (const { standing, seenFrom = [] } of entries) {
    if (standing === 'used') [headings, references] = [headings + 1, references + seenFrom.length];
    else if (standing !== 'divider') references++;
  }
  return { headings, references };
}

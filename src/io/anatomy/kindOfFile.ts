import { byteText } from '../bytes';
import { editionOfFile } from '../editions/detect';
import { UnreadableFile } from '../errors';
import { looksLikeIso2709 } from '../iso2709/read';
import { looksLikeMarc1 } from '../marc1/opening';
import { readFile } from '../readFile';
import { looksLikeTape } from '../tape/physical';

/** A text may open with five digits or hold a terminator's byte, so it is known by being read. */
async function readsAsText(head: Uint8Array): Promise<boolean> {
  try {
    for await (const { offset } of readFile(head)) return offset === undefined;
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
  }
  return false;
}

/** As import tells it, except that a file too damaged for import is a MARC file if it has any sign of being one. */
export async function kindOfFile(head: Uint8Array): Promise<'marc' | 'tape' | 'marc1' | 'text'> {
  const text = byteText(head);
  if (/^(PK\x03\x04|\x1f\x8b|%PDF|\x89PNG|\xff\xd8\xff)/.test(text)) {
    throw new UnreadableFile('This file is an archive, a document or a picture, not MARC records.');
  }
  const binary = looksLikeTape(head) ? 'tape' : 'marc';
  if (editionOfFile(head) || looksLikeIso2709(head)) return binary;
  if (looksLikeMarc1(head)) return 'marc1';
  return /^\d{5}|[\x1d\x1e]/.test(text) && !(await readsAsText(head)) ? binary : 'text';
}

import type { Edition } from '../../crosswalk/editions/edition';
import { RecordSplitter } from '../iso2709/split';
import { editionOf } from './layout';

/** The edition of a file, told from any of its first records, so that a damaged first one does not condemn it. */
export function editionOfFile(head: Uint8Array): Edition | undefined {
  const splitter = new RecordSplitter();
  for (const raw of [...splitter.push(head), splitter.end()]) {
    const edition = raw?.bytes && editionOf(raw.bytes);
    if (edition) return edition;
  }
  return undefined;
}

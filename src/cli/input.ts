import { createReadStream } from 'node:fs';
import { isEdition, type Format } from '../crosswalk/editions/edition';
import { readFile, UnreadableFile, type ReadItem } from '../io/readFile';
import { asFailure, Failure } from './messages';

/** The records or sheets of a file, or of standard input for `-`. */
export async function* readInput(file: string, from?: Format): AsyncGenerator<ReadItem> {
  const name = file === '-' ? 'standard input' : file;
  try {
    const bytes = file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 1 << 18 });
    yield* readFile(bytes, isEdition(from) ? from : undefined);
  } catch (error) {
    if (error instanceof UnreadableFile) throw new Failure(`${name}: ${error.message}`);
    throw asFailure(error, `Cannot read ${name}`);
  }
}

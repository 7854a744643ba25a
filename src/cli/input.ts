import { createReadStream } from 'node:fs';
import { isEdition, type Format } from '../crosswalk/editions/edition';
import { readFile, UnreadableFile, type ReadItem } from '../io/readFile';
import { asFailure, Failure } from './messages';

/** What to throw when the file called `name` cannot be opened, or is not what it should be. */
export function readFailure(error: unknown, name: string): unknown {
  if (error instanceof UnreadableFile) return new Failure(`${name}: ${error.message}`);
  return asFailure(error, `Cannot read ${name}`);
}

/** The records or sheets of a file, or of standard input for `-`. */
export async function* readInput(file: string, from?: Format): AsyncGenerator<ReadItem> {
  const name = file === '-' ? 'standard input' : file;
  try {
    const bytes = file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 1 << 18 });
    yield* readFile(bytes, isEdition(from) ? from : undefined);
  } catch (error) {
    throw readFailure(error, name);
  }
}

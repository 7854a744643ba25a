import type { WriteOptions } from './fileKinds';
import { iso2709Writer } from './iso2709/write';
import { writeMrk } from './mrk';
import { textWriter, type Writer } from './writer';

function nothing(): Uint8Array<ArrayBuffer> {
  return new Uint8Array();
}

const WRITERS: Record<WriteOptions['as'], (charset: NonNullable<WriteOptions['charset']>) => Promise<Writer>> = {
  mrc: async (charset) => ({ start: nothing, write: await iso2709Writer(charset), end: nothing }),
  xml: async () => (await import('./xml/write')).xmlWriter(),
  mrk: async (charset) =>
    charset === 'marc8' ? (await import('./mrk/writeMarc8')).marc8MrkWriter() : textWriter(writeMrk),
  json: async () => (await import('./json/write')).jsonWriter(),
  csv: async () => (await import('./csv')).csvWriter(),
};

/** A writer for one file. Its code and tables are loaded on demand. */
export function createWriter({ as, charset = 'utf8' }: WriteOptions): Promise<Writer> {
  return WRITERS[as](charset);
}

import type { WriteOptions } from '../io/fileKinds';
import { readFile, type ReadItem } from '../io/readFile';
import { createWriter } from '../io/writeFile';
import type { MarcRecord } from '../record/record';

/** Every item of a file, whose bytes arrive `size` at a time. */
export async function readAll(file: Uint8Array | string, size = 1 << 16): Promise<ReadItem[]> {
  const bytes = typeof file === 'string' ? Buffer.from(file) : file;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  const items: ReadItem[] = [];
  for await (const item of readFile(chunks())) items.push(item);
  return items;
}

export async function written(records: readonly MarcRecord[], options: WriteOptions): Promise<Buffer> {
  const writer = await createWriter(options);
  return Buffer.concat([writer.start(), ...records.map((record) => writer.write(record)), writer.end()]);
}

import type { DataField, Field, MarcRecord } from '../../record/record';
import { joinBytes } from '../bytes';
import type { ReadItem } from '../readItem';
import { readIso2709 } from './read';
import { writeIso2709 } from './write';

export function recordOf(...fields: Field[]): MarcRecord {
  return { leader: '00000nam a2200000   4500', fields };
}

export function note(value: string): DataField {
  return { tag: '500', ind1: ' ', ind2: ' ', subfields: [{ code: 'a', value }] };
}

export function fileOf(...records: MarcRecord[]): Buffer {
  return Buffer.from(joinBytes(records.map(writeIso2709)));
}

/** Everything in a file, fed to the reader in chunks of this size. */
export async function read(bytes: Uint8Array, chunkSize = 1 << 16): Promise<ReadItem[]> {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }
  const items: ReadItem[] = [];
  for await (const item of readIso2709(chunks())) items.push(item);
  return items;
}

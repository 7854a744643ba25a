/** A file's bytes, `size` at a time. */
export async function* chunksOf(file: Blob, size: number): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < file.size; at += size) yield new Uint8Array(await file.slice(at, at + size).arrayBuffer());
}

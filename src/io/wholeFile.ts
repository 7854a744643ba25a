import { joinBytes } from './bytes';
import { UnreadableFile } from './errors';

/** For a kind of file that is not streamed. It is refused as soon as it passes its limit. */
export async function wholeFile(
  chunks: AsyncIterable<Uint8Array>,
  kind: string,
  megabytes: number,
): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > megabytes * 1_000_000) {
      throw new UnreadableFile(`This ${kind} is over ${megabytes} MB, so divide it into smaller files.`);
    }
    parts.push(chunk);
  }
  return joinBytes(parts);
}

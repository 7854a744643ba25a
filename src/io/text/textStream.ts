import { byteText, joinBytes, peek } from '../bytes';
import { rawAsWindows1252, wideEncoding, withRawBytes } from '../decodeText';
import { UnreadableFile } from '../errors';

const SLICE_BYTES = 1 << 18;

type Decode = (bytes?: Uint8Array) => string;

function utf8Decoder(): Decode {
  let held: Uint8Array = new Uint8Array();
  return (next) => {
    const bytes = next ? joinBytes([held, next]) : held;
    let end = bytes.length;
    // The last character may go on in the next chunk.
    const lead = next ? bytes.subarray(-3).findLastIndex((byte) => byte >= 0xc0) : -1;
    if (lead >= 0) end -= Math.min(3, bytes.length) - lead;
    held = bytes.subarray(end);
    return withRawBytes(bytes.subarray(0, end));
  };
}

function decoderFor(head: Uint8Array): Decode {
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']{1,40})["']/.exec(byteText(head))?.[1];
  // Files are often saved again under their old declaration, so the bytes decide among these.
  const isUsual = !declared || /^(utf-?(8|16.*)|unicode|(us-)?ascii)$/i.test(declared);
  const name = wideEncoding(head) ?? (isUsual ? undefined : declared);
  if (!name) return utf8Decoder();
  try {
    const decoder = new TextDecoder(name);
    if (decoder.encoding !== 'windows-1252') return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
  } catch {
    throw new UnreadableFile(`This file's encoding, ${name}, is not known, so save it as UTF-8.`);
  }
  const decode = utf8Decoder();
  return (bytes) => rawAsWindows1252(decode(bytes));
}

/** A text file piece by piece, with `\n` for every line end. Bytes that are not of its encoding come as raw bytes. */
export async function* textStream(source: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const { head, chunks } = await peek(source, 256);
  const decode = decoderFor(head);
  let afterReturn = false;
  function tidy(decoded: string): string {
    const text = afterReturn && decoded.startsWith('\n') ? decoded.slice(1) : decoded;
    if (decoded) afterReturn = decoded.endsWith('\r');
    return text.replace(/\r\n?/g, '\n');
  }
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) yield tidy(decode(chunk.subarray(at, at + SLICE_BYTES)));
  }
  yield tidy(decode());
}

import { joinBytes, peek } from '../bytes';
import { fromWindows1252, strictUtf8, wideEncoding } from '../decodeText';
import { UnreadableFile } from '../errors';

const SLICE_BYTES = 1 << 18;

/** A byte that is not UTF-8 travels as half of a character, until its record is known and can say what it is. */
const RAW_BYTE = /[\udc80-\udcff]/u;
const RAW_BYTES = /[\udc80-\udcff]+/gu;

export function hasRawBytes(text: string): boolean {
  return RAW_BYTE.test(text);
}

export function rawByte(byte: number): string {
  return String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte);
}

/** The bytes of a text that is all ASCII and raw bytes. */
export function bytesOf(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0) & 0xff);
}

export function rawAsWindows1252(text: string): string {
  return text.replace(RAW_BYTES, (run) => fromWindows1252(bytesOf(run)));
}

/** Each run of ASCII, and each run of other bytes, is decoded alone, so that one bad byte spoils no more than itself. */
function withRawBytes(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0, end = 1; start < bytes.length; end++) {
    if (end < bytes.length && (bytes[end] ?? 0) >> 7 === (bytes[start] ?? 0) >> 7) continue;
    const run = bytes.subarray(start, end);
    text += strictUtf8(run) ?? Array.from(run, rawByte).join('');
    start = end;
  }
  return text;
}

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
    return strictUtf8(bytes.subarray(0, end)) ?? withRawBytes(bytes.subarray(0, end));
  };
}

function decoderFor(head: Uint8Array): Decode {
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']{1,40})["']/.exec(fromWindows1252(head))?.[1];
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

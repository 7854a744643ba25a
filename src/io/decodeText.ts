import { byteText, textBytes } from './bytes';

// Bytes 0x80-0x9F. The rest are as in Latin-1.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export const NOT_UTF8 = 'Bytes that are not UTF-8 were read as Windows-1252. Check the accented letters.';

export function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no byte order mark, the opening ASCII gives it away: every other byte is zero.
  if (bytes[0] && bytes[1] === 0 && bytes[2] && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0 && bytes[3]) return 'utf-16be';
  return undefined;
}

/** A byte that is not UTF-8 travels as half of a character, until its record is known and can say what it is. */
const RAW_BYTE = /[\udc80-\udcff]/u;
const RAW_BYTES = /[\udc80-\udcff]/gu;

export function hasRawBytes(text: string): boolean {
  return RAW_BYTE.test(text);
}

export function rawByte(byte: number): string {
  return String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte);
}

export function rawAsWindows1252(text: string): string {
  return text.replace(RAW_BYTES, (raw) => {
    const byte = raw.charCodeAt(0) & 0xff;
    return WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
  });
}

export function fromWindows1252(bytes: Uint8Array): string {
  return rawAsWindows1252(Array.from(bytes, rawByte).join(''));
}

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** The bytes as UTF-8, or undefined if they are not UTF-8. */
export function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** A line that is mostly UTF-8 keeps it, so that one stray byte spoils no more than itself. */
function mixedLine(line: string): string {
  const runs = (line.match(/[\x80-\xff]+/g) ?? []).map((run) => strictUtf8(textBytes(run)));
  const isUtf8 = runs.filter(Boolean).length * 2 >= runs.length;
  let index = 0;
  return line.replace(
    /[\x80-\xff]+/g,
    (run) => (isUtf8 ? runs[index++] : undefined) ?? Array.from(textBytes(run), rawByte).join(''),
  );
}

/** The bytes as UTF-8, with raw bytes where they are not. */
export function withRawBytes(bytes: Uint8Array): string {
  return strictUtf8(bytes) ?? byteText(bytes).replace(/[^\n]+/g, mixedLine);
}

/** A text file in UTF-8, UTF-16 or Windows-1252 as a string, with no byte order mark and `\n` for every line end. */
export function decodeText(bytes: Uint8Array): string {
  const order = wideEncoding(bytes);
  const body = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  const text = order ? new TextDecoder(order).decode(bytes) : rawAsWindows1252(withRawBytes(body));
  // Files joined end to end have a byte order mark at the head of each.
  return text.replace(/\r\n?/g, '\n').replace(/^\ufeff/gm, '');
}

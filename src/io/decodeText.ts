// Bytes 0x80-0x9F. Some Node versions decode Windows-1252 as Latin-1, which has control characters there.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no byte order mark, the opening ASCII gives it away: every other byte is zero.
  if (bytes[0] && bytes[1] === 0 && bytes[2] && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0 && bytes[3]) return 'utf-16be';
  return undefined;
}

export function fromWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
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

/** Line by line, so that one line pasted from an older editor does not garble the UTF-8 around it. */
function fromMixedLines(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    text += strictUtf8(line) ?? fromWindows1252(line);
    start = end;
  }
  return text;
}

/** A text file in UTF-8, UTF-16 or Windows-1252 as a string, with no byte order mark and `\n` for every line end. */
export function decodeText(bytes: Uint8Array): string {
  const order = wideEncoding(bytes);
  const body = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  const text = order ? new TextDecoder(order).decode(bytes) : (strictUtf8(body) ?? fromMixedLines(body));
  // Files joined end to end have a byte order mark at the head of each.
  return text.replace(/\r\n?/g, '\n').replace(/^\ufeff/gm, '');
}

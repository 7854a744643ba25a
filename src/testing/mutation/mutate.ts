import { byteText, textBytes } from '../../io/bytes';
import type { Random } from '../../training/sets/random';

/** What means something to one reader or another, as bytes. */
const TOKENS: readonly string[] = [
  ...' \n\t\r\0\x1b\x1d\x1e\x1f\x7f\xe2\xff09aA$#\\/.,;:-=|&<>"\'{}[]()?*',
  ...['\x1b$1', '\x1b(N', '\x1b)2', '\x1bp', '\xeb', '\xef\xbb\xbf', '\xed\xa0\x80', '\xef\xbf\xbf', '00000', '99999'],
  ...['&#x1f;', '&#xd800;', '&#x110000;', '&e;', '<!--', '<![CDATA[', '<record>', '</record>', '<i>', '{U+D800}'],
  ...['{acute}', '{esc}', '\n=LDR  ', '\n\n', '\n ', '\n----\n', '--', 'null', '-1', '1e999', '\\ud800', '\\u0000'],
  ...['__proto__', 'constructor', 'toString', 'A. ', '1. ', 'a '],
  ...['‡', '\u0301', '\u0361', '\u2028', '\u00a0', 'İ', 'ß', '😀'].map((text) => byteText(Buffer.from(text))),
];

/** The file with one to four things wrong with it. */
export function mutate(file: Uint8Array, random: Random): Uint8Array {
  const below = (limit: number): number => Math.floor(random() * limit);
  const token = (): string => TOKENS[below(TOKENS.length)] ?? '';
  let text = byteText(file);
  const stretch = (): string => text.slice(below(text.length)).slice(0, 2 ** below(9));

  /** Each is given the text from some place on. */
  const changes: readonly ((rest: string) => string)[] = [
    (rest) => String.fromCharCode(below(256)) + rest.slice(1),
    (rest) => String.fromCharCode(rest.charCodeAt(0) ^ (1 << below(8))) + rest.slice(1),
    (rest) => token() + rest,
    (rest) => token() + rest.slice(1),
    (rest) => token().repeat(2 ** below(8)) + rest,
    (rest) => rest.slice(2 ** below(9)),
    (rest) => stretch() + rest,
    (rest) => rest.replace(/\d/, String(below(10))),
    (rest) => rest.replace(/\d+/, ({ length }) => (below(2) ? '0' : '9').repeat(length)),
    (rest) => rest.replace(/\w+/, token),
    (rest) => rest.replace(/"[^"\n]*"/, () => (below(2) ? `"${token()}"` : token())),
    (rest) => rest.replace(/\n.*/, (line) => line.repeat(below(3))),
    (rest) => (below(3) ? rest.replaceAll(rest.charAt(0), token) : ''),
  ];
  for (let count = 1 + below(4); count > 0; count--) {
    // A file's opening decides how the rest is read, so it gets more than its share.
    const at = below(below(5) ? text.length : 60);
    text = text.slice(0, at) + (changes[below(changes.length)]?.(text.slice(at)) ?? '');
  }
  return textBytes(text);
}

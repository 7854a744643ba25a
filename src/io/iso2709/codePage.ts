import { byteText, textBytes, UTF8_CHARACTER } from '../bytes';
import { fromWindows1252, strictUtf8 } from '../decodeText';
import { hasEscape } from '../marc8/escape';
import type { Marc8 } from '../marc8/marc8';

export type CodePage = 'MARC-8' | 'Windows-1252' | 'Windows-1251';

const HIGH_BYTE = /[\x80-\xff]/g;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Whether bytes that fail as UTF-8 are still mainly that. MARC-8 and Windows text form such sequences only by rare chance. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  const text = byteText(bytes);
  return count(text, UTF8_CHARACTER) >= count(text.replace(UTF8_CHARACTER, ''), HIGH_BYTE);
}

/** UTF-8 wherever the bytes form it, and Windows-1252 for each one that does not. */
export function fromMixedBytes(bytes: Uint8Array): string {
  return byteText(bytes).replace(new RegExp(`${UTF8_CHARACTER.source}|${HIGH_BYTE.source}`, 'g'), (found) => {
    const part = textBytes(found);
    return strictUtf8(part) ?? fromWindows1252(part);
  });
}

/** Marks that MARC-8 text hardly has on these letters, whose bytes are à, á, â, ã, é, ê, í and ó before them in Windows-1252. */
const UNLIKELY = /^(?:.[\u0300-\u0303\u030a\u030c]|[^dlt]\u0315|[^dhstz]\u0324)$/iu;

/** A diacritic with nothing to stand on, or é or à ending a word, where MARC-8 would have a caron or hook on a space. */
const NOT_MARC8 = /[\xe0-\xfe][\x1e\x1f]|[a-z][\xe0\xe9][ ,.;:)]/i;

/** What bytes that are not UTF-8 are: MARC-8, unless they make more nonsense than sense when read so.
 * Real MARC-8 has misplaced diacritics too, so a leader that names it is overruled only by what cannot be MARC-8. */
export function guessCodePage(bytes: Uint8Array, marc8: Marc8, saysMarc8: boolean): CodePage | 'doubtful' {
  const raw = byteText(bytes);
  const high = count(raw, HIGH_BYTE);
  if (high === 0 || hasEscape(bytes)) return 'MARC-8';
  // Only an alphabet that lives in the upper half makes whole words of it.
  if (2 * (raw.match(/[\xc0-\xff]{5,}/g) ?? []).join('').length > high) return 'Windows-1251';
  const { text } = marc8.decode(textBytes(raw.replaceAll('&', '+')));
  let sense = count(text, /[\u0360\u0361\u02b9-\u02bcŁłØøĐđÆæŒœıƠơƯư]/g) - count(text, /\ufffd/g);
  for (const [pair, letter = ''] of text.matchAll(/(\P{M})[\u0300-\u035f]/gu)) {
    if (!/\p{L}/u.test(letter)) sense--;
    else if (pair.normalize('NFC').length === 1) sense++;
    else if (UNLIKELY.test(pair) || !saysMarc8) sense--;
  }
  if (sense >= 0) return 'MARC-8';
  return !saysMarc8 || text.includes('\ufffd') || NOT_MARC8.test(raw) ? 'Windows-1252' : 'doubtful';
}

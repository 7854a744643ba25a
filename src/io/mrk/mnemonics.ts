import { loadMarc8 } from '../marc8/marc8';
import type { RecordDraft } from '../text/recordDraft';
import { textBytes } from '../bytes';
import { hasRawBytes, rawByte } from '../decodeText';
import { NAMED_BYTES, NAMED_TEXTS } from './names';

const FIRST_MARK = 0xe0;

/** What a name stands for, with MARC-8 bytes as raw bytes. */
function meaning(name: string, isMarc8: boolean): string | undefined {
  const byte = NAMED_BYTES.get(name);
  if (byte !== undefined) return rawByte(byte);
  const text = NAMED_TEXTS.get(name);
  if (text !== undefined) return text;
  // A letter and its mark: {eacute}.
  const mark = /^[a-z]/i.test(name) ? (NAMED_BYTES.get(name.slice(1)) ?? 0) : 0;
  if (mark >= FIRST_MARK) return rawByte(mark) + name.charAt(0);
  if (/^U\+[\da-f]{4,5}$/i.test(name)) return String.fromCodePoint(parseInt(name.slice(2), 16));
  return isMarc8 && /^[2-9A-F][\dA-F]$/.test(name) ? rawByte(parseInt(name, 16)) : undefined;
}

export function withoutMnemonics(text: string, tag: string, isMarc8: boolean, draft: RecordDraft): string {
  if (!text.includes('{')) return text;
  return text.replace(/\{([\w+]{2,12})\}/g, (found, name: string) => {
    const meant = meaning(name, isMarc8);
    if (meant === undefined) {
      draft.tell('unknown-mnemonic', tag, `Field ${tag} has ${found}, which names no character and was kept as text.`);
    }
    return meant ?? found;
  });
}

export function needsMarc8(text: string, isMarc8: boolean): boolean {
  return hasRawBytes(text) || /\x1b[$()bgp]/.test(text) || (isMarc8 && /\x1b|&#x/.test(text));
}

/** A field's data from MARC-8, in which a mark comes before its letter. Characters that are Unicode already are kept. */
export async function fromMarc8(data: string, tag: string, draft: RecordDraft): Promise<string> {
  const reference = (character: string): string => `&#x${character.codePointAt(0)?.toString(16).padStart(4, '0')};`;
  const bytes = textBytes(data.replace(/[^\0-\x7f\udc80-\udcff]/gu, reference));
  const { text, notices } = (await loadMarc8(bytes)).decode(bytes, tag);
  for (const { rule, message } of notices) draft.tell(rule, tag, message);
  return text;
}

/**
 * Whether raw bytes are MARC-8 rather than Windows-1252. In MARC-8 a byte from 0xE0 is a mark, so a letter that takes
 * one follows it; in Windows-1252 it is a letter itself.
 */
export function rawBytesAreMarc8(text: string): boolean {
  const foreign = /[\udc80-\udc87\udc8a-\udc8c\udc8f-\udca0\udcc9-\udcdf\udcfc\udcfd\udcff]/u;
  const misplaced =
    /[\udce0-\udcea](?![aeiouy\udca1-\udcbd\udce0-\udcfe])(?<!\udce2(?=[cgklnrsz])|\udce4(?=n)|\udce7(?=[cgmnz])|\udce9(?=[cdglnrstz])|[\udce3\udce5\udce6](?=[cghjnrsw]))/iu;
  // ñ, ó and ö before a letter look like marks too; only marks come before these.
  const doubtful = /\udcf1(?![aeiu])|\udcf3(?![tbdhsz])|\udced(?![dlt])/iu;
  return text.includes('\x1b') || !(foreign.test(text) || misplaced.test(text) || doubtful.test(text));
}

import { joinBytes } from '../bytes';
import { strictUtf8 } from '../decodeText';
import { hasEscape } from '../marc8/escape';
import { loadMarc8 } from '../marc8/marc8';
import { REFERENCE } from '../marc8/sets';
import type { Notice } from '../readItem';
import { fromMixedBytes, guessCodePage, isMostlyUtf8 } from './codePage';
import { repaired } from './damage';
import type { Entry } from './entries';
import { CODING_AT } from './layout';

/** A field's text, unless it needs a table to be read. */
function asUtf8(data: Uint8Array, saysUtf8: boolean): string | undefined {
  const text = strictUtf8(data);
  if (text === undefined || text.length < data.length) return text;
  // MARC-8 spells other scripts in plain ASCII bytes.
  return (saysUtf8 ? hasEscape(data) : text.includes('\x1b') || REFERENCE.test(text)) ? undefined : text;
}

/** Each field's data as text. The bytes decide the character set, field by field; the leader is often wrong. */
export async function decodeFields(bytes: Uint8Array, entries: readonly Entry[], notices: Notice[]): Promise<string[]> {
  const saysUtf8 = bytes[CODING_AT] === 'a'.charCodeAt(0);
  const found = new Set<string>();
  const fields = entries.map(({ tag, start, end }) => {
    const data = bytes.subarray(start, end);
    let text = asUtf8(data, saysUtf8);
    if (text !== undefined && text.length < data.length) found.add('UTF-8');
    if (text === undefined && !hasEscape(data) && !strictUtf8(data) && isMostlyUtf8(data)) {
      text = fromMixedBytes(data);
      notices.push(
        repaired('bad-utf8', tag, `Field ${tag} had bytes that are not UTF-8; they were read as Windows-1252.`),
      );
    }
    return { tag, data, text };
  });

  const inUtf8 = fields.filter(({ text }) => text !== undefined);
  const others = fields.filter(({ text }) => text === undefined);
  if (others.length > 0) {
    const together = joinBytes(others.flatMap(({ data }) => [data, Uint8Array.of(0x1e)]));
    const marc8 = await loadMarc8(together);
    const guess = guessCodePage(together, marc8, !saysUtf8);
    const codePage = guess === 'doubtful' ? 'MARC-8' : guess;
    if (guess === 'doubtful') {
      const tags = others.map(({ tag }) => tag).join(', ');
      const message = `Read as MARC-8, as the leader says, ${tags} has diacritics in odd places; it may be Windows-1252.`;
      notices.push({ severity: 'note', rule: 'doubtful-charset', tag: 'LDR', message });
    }
    found.add(codePage);
    for (const field of others) {
      if (codePage === 'Windows-1252') field.text = fromMixedBytes(field.data);
      else if (codePage === 'Windows-1251') field.text = new TextDecoder(codePage).decode(field.data);
      else {
        const decoded = marc8.decode(field.data, field.tag);
        field.text = decoded.text;
        notices.push(...decoded.notices);
      }
    }
  }

  const stated = saysUtf8 ? 'UTF-8' : 'MARC-8';
  found.delete(stated);
  for (const actual of found) {
    const which = actual === 'UTF-8' ? inUtf8 : others;
    const tags = new Set(
      which.filter(({ data }) => data.some((byte) => byte > 0x7f || byte === 0x1b)).map(({ tag }) => tag),
    );
    const message = `The leader says ${stated}, but the text of ${[...tags].join(', ')} is ${actual} and was read so.`;
    notices.push(repaired('wrong-charset', 'LDR', message));
  }
  return fields.map(({ text }) => text ?? '');
}

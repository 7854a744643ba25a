import { escapeText } from '../../worksheet/line/keyedText';
import type { Keyed } from '../guess';
import { elementText, type Word } from './words';

/** The word at which a subfield begins. */
export interface Division {
  readonly at: number;
  readonly code: string;
}

const SLOTS = 'abc';

/** Keys the words with counted delimiters, or with codes where an element repeats or the first is missing. */
export function keyed(tag: string, words: readonly Word[], divisions: readonly Division[]): Keyed {
  const codes = divisions.map(({ code }) => code).join('');
  const counted = /^ab?c?$/.test(codes);
  const delimiter = tag === 'IMP' ? '#' : '$';
  const parts = divisions.map(({ at, code }, index) => {
    const next = divisions[index + 1];
    const text = escapeText(elementText(words.slice(at, next?.at), !next));
    const data = tag === 'IMP' ? text.replaceAll('#', '\\#') : text;
    if (index === 0 && code === 'a') return data;
    if (!counted) return `‡${code} ${data}`;
    return `${delimiter.repeat(SLOTS.indexOf(code) - SLOTS.indexOf(codes.charAt(index - 1)))} ${data}`;
  });
  return { tag, data: parts.join(' ') };
}

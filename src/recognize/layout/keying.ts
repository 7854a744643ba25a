import { escapeText } from '../../worksheet/line/keyedText';
import type { Guess, Keyed } from '../guess';

export function oneLine(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
}

/** A line whose parts are divided by `$`. An empty part is a skipped slot. */
export function keyed(tag: string, ...parts: readonly string[]): Keyed {
  const filled = parts.slice(0, parts.findLastIndex((part) => part.trim()) + 1);
  const data = filled.map((part, index) => (index ? '$' : '') + (part.trim() && ` ${escapeText(oneLine(part))} `));
  return { tag, data: data.join('').trim() };
}

/** A note or a price, where a dollar sign needs no escape. */
export function keyedNote(tag: string, text: string): Keyed {
  return { tag, data: escapeText(oneLine(text)).replace(/(?<!\\)\\\$/g, '$') };
}

export function sure(...lines: readonly Keyed[]): Guess {
  return { lines };
}

/** Words that have no place of their own. */
export function unplaced(text: string, doubt: string): Guess {
  return { lines: [keyedNote('GEN', text)], doubt };
}

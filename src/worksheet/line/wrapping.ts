import { trimmed, type KeyedText } from './keyedText';
import type { Range } from './part';

/** The part of a line inside what printing puts back, and the first indicator that the wrapping stood for. */
export interface Unwrapped {
  readonly range: Range;
  readonly ind1?: string;
}

const CONTENTS_LABEL = /^(partial |incomplete )?contents\s*(?:[.:]\s*(?:--|[—–-])?|--|—)\s*/i;

function closesAt(text: string, open: string, close: string): number {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === open) depth++;
    else if (text[index] === close && --depth === 0) return index;
  }
  return -1;
}

function inside(keyed: KeyedText, range: Range, open: string, close: string): Range {
  const text = keyed.masked.slice(range.from, range.to);
  if (!text.startsWith(open)) return range;
  const end = closesAt(text, open, close);
  return end > 0 && /^\.?$/.test(text.slice(end + 1)) ? trimmed(keyed, range.from + 1, range.from + end) : range;
}

function after(keyed: KeyedText, range: Range, label: RegExp): Range {
  return { ...range, from: range.from + (label.exec(keyed.masked.slice(range.from, range.to))?.[0].length ?? 0) };
}

/** Leaves out a series' parentheses, a filing title's brackets and the labels of the card. */
export function unwrap(keyed: KeyedText, tag: string): Unwrapped {
  const range = trimmed(keyed, 0, keyed.masked.length);
  if (/^[48]/.test(tag)) return { range: after(keyed, inside(keyed, range, '(', ')'), /^Series:\s*/) };
  if (tag === '240') return { range: inside(keyed, range, '[', ']') };
  if (tag === '740') return { range: after(keyed, range, /^Title:\s*/) };
  if (tag === '241') return { range: after(keyed, range, /^Title (?:romanized|transliterated):\s*/) };
  if (tag === '050') {
    const bare = inside(keyed, range, '[', ']');
    return bare === range ? { range } : { range: bare, ind1: '1' };
  }
  const label = tag === '505' ? CONTENTS_LABEL.exec(keyed.masked.slice(range.from)) : null;
  if (!label) return { range };
  const ind1 = label[1] === undefined ? '0' : /^p/i.test(label[1]) ? '2' : '1';
  return { range: { from: Math.min(range.from + label[0].length, range.to), to: range.to }, ind1 };
}

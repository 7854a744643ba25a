import type { Keyed } from '../guess';
import { keyed } from './keying';
import { escapeText } from '../../worksheet/line/keyedText';

const CUTTER = /(?:\. ?| )[A-Z]\d+|(?<=\d)[A-Z]\d+/g;
/** From here on, a letter and a number name a volume or a supplement and are no cutter. */
const NUMBERING = / (?:vol|v|no|pt|t|bd|nr|suppl|ser|sec)\b/i;

/** Where the book number starts: at the last cutter, or at what follows the class number. */
function bookNumberAt(number: string): number {
  const classed = number.split(NUMBERING)[0] ?? '';
  const workLetters = /^PZ ?\d[\d.]* ?\.[A-Z]\d+(?= [A-Z][a-z])/.exec(classed);
  const last = [...classed.matchAll(CUTTER)].at(-1);
  return (
    workLetters?.[0].length ?? last?.index ?? /^\[?[A-Z]{1,3} ?\d[\d.]*(?= )/.exec(number)?.[0].length ?? number.length
  );
}

export function lcCallNumber(number: string): Keyed {
  const at = bookNumberAt(number);
  return keyed('CAL', number.slice(0, at), number.slice(at));
}

/** The library's own call number, from its lines in the margin. */
export function localCallNumber(parts: readonly string[]): Keyed {
  const at =
    Math.max(
      parts.findIndex((part) => /\d/.test(part)),
      0,
    ) + 1;
  const halves = [parts.slice(0, at), parts.slice(at)].map((half) => escapeText(half.join(' ')));
  return { tag: '090', data: halves.filter(Boolean).join(' ‡b ') };
}

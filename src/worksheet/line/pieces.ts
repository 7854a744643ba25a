import type { FieldRule } from '../../rules/fieldRule';
import { trimmed, type KeyedText } from './keyedText';
import type { Range } from './part';

/** The text after one run of delimiters on a mnemonic line, before its code is settled. */
export interface Piece extends Range {
  readonly text: string;
  /** Absent for the first piece. */
  readonly delimiter?: Range;
  /** The last delimiter of the run; `-` is a subject's dash. */
  readonly opener?: '$' | '#' | '-';
  /** How many slots the run moves on: `$$` is two. */
  readonly steps: number;
  /** The code, when one was typed. */
  readonly code?: string;
}

/** Which characters divide a kind of field. */
export interface Dividers {
  readonly dollar: boolean;
  readonly hash: boolean;
  readonly dash: boolean;
  /** True in a title, where `$64` is a sum of money. */
  readonly money: boolean;
}

interface Delimiter extends Range {
  readonly opener?: Piece['opener'];
  readonly code?: string;
}

function delimiterAt(masked: string, from: number, dividers: Dividers, rule?: FieldRule): Delimiter | undefined {
  const character = masked[from];
  const next = masked.charAt(from + 1);
  if (character === '-' || character === '—') {
    return dividers.dash ? { from, to: from + (character === '-' ? 2 : 1), opener: '-' } : undefined;
  }
  if (character === '#') {
    const afterLetter = /[\p{L}\p{M}]$/u.test(masked.slice(0, from));
    return dividers.hash && !afterLetter ? { from, to: from + 1, opener: '#' } : undefined;
  }
  if (character !== '$') {
    if (/[a-z0-9]/.test(next)) return { from, to: from + 2, code: next };
    // A dagger with no code is the typist's $, except beside a name or in a note, where it may mark a death.
    return dividers.dollar && character !== '†' ? { from, to: from + 1, opener: '$' } : undefined;
  }
  if (!dividers.dollar) return undefined;
  const subfield = /[a-z]/.test(next) ? rule?.subfields[next] : undefined;
  const opensLine = !masked.slice(0, from).trim();
  if (subfield && masked[from + 2] === ' ' && (next !== 'a' || subfield.repeatable || opensLine)) {
    return { from, to: from + 2, code: next };
  }
  return dividers.money && /\d/.test(next) ? undefined : { from, to: from + 1, opener: '$' };
}

/** Cuts a range of a mnemonic line at its delimiters. The first piece is there even when it is empty. */
export function piecesOf(keyed: KeyedText, range: Range, dividers: Dividers, rule?: FieldRule): Piece[] {
  const pieces: Piece[] = [];
  let open: Omit<Piece, 'from' | 'to' | 'text'> = { steps: 0 };
  let start = range.from;
  const close = (end: number): void => {
    const { from, to } = trimmed(keyed, start, end);
    pieces.push({ ...open, from, to, text: keyed.text.slice(from, to) });
  };
  for (const { index } of keyed.masked.slice(0, range.to).matchAll(/[$#‡ǂ†—]|--(?!-)/g)) {
    const found = index < start ? undefined : delimiterAt(keyed.masked, index, dividers, rule);
    if (!found) continue;
    const run = open.code === undefined && !keyed.masked.slice(start, index).trim() ? open.delimiter : undefined;
    if (!run) close(index);
    const delimiter = { from: (run ?? found).from, to: found.to };
    open = { delimiter, opener: found.opener, code: found.code, steps: run ? open.steps + 1 : 1 };
    start = found.to;
  }
  close(range.to);
  return pieces;
}

import type { FieldRule } from '../../rules/fieldRule';
import type { KeyedText } from './keyedText';
import type { Part, Remark } from './part';
import type { Piece } from './pieces';

/** The code that a piece gets; undefined when the pattern has no slot left for it. */
export interface Coding {
  readonly code: string | undefined;
  /** Set when the content decided, rather than the count of delimiters. */
  readonly note?: string;
}

/** Decides the code of each piece that was typed without one. `slot` counts delimiters from the last known slot. */
export type Coder = (piece: Piece, before: readonly Part[], slot: number) => Coding;

function pastPattern(keyed: KeyedText, { from, to }: Pick<Part, 'from' | 'to'>, rule: FieldRule | undefined): Remark {
  const typed = keyed.text.slice(from, to);
  const message = `${rule?.name ?? 'This field'} has no further part for this ${typed} to open, so it is kept as text.`;
  const fix = { label: 'It is text', insert: typed.replace(/[$#‡ǂ†]/g, '\\$&') };
  return { from, to, rule: 'delimiter-past-pattern', severity: 'warning', message, fix };
}

/** Gives each piece its code. A delimiter that opens nothing stays in the text, with a warning. */
export function codePieces(
  keyed: KeyedText,
  pieces: readonly Piece[],
  slots: string,
  coder: Coder,
  rule: FieldRule | undefined,
): { parts: Part[]; remarks: Remark[] } {
  const parts: Part[] = [];
  const remarks: Remark[] = [];
  let slot = 0;
  for (const piece of pieces) {
    const { from, to, text, delimiter } = piece;
    slot += piece.steps;
    if (!delimiter && !text) continue;
    const { code, note }: Coding = piece.code ? { code: piece.code } : coder(piece, parts, slot);
    const last = parts.at(-1);
    if (code === undefined) {
      const start = last?.from ?? delimiter?.from ?? from;
      const end = text ? to : (delimiter?.to ?? to);
      const joined = { code: 'a', ...last, from: start, to: end, value: keyed.text.slice(start, end), vacant: false };
      parts.splice(last ? -1 : 0, 1, joined);
      if (delimiter) remarks.push(pastPattern(keyed, delimiter, rule));
      continue;
    }
    if (slots.includes(code) && (piece.code || note)) slot = slots.indexOf(code);
    parts.push({ code, value: text, from, to, delimiter, inferred: note !== undefined, vacant: !text });
    if (note && text) {
      const message = `Read as ‡${code} (${rule?.subfields[code]?.name ?? 'subdivision'}) ${note}.`;
      remarks.push({ from, to, rule: 'inferred-subfield', severity: 'note', message });
    }
  }
  return { parts, remarks };
}

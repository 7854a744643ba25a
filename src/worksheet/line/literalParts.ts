import type { FieldRule } from '../../rules/fieldRule';
import { trimmed, type KeyedText } from './keyedText';
import type { Part, Parts, Remark } from './part';

function isDelimiter(masked: string, at: number, rule: FieldRule | undefined): boolean {
  const code = masked.charAt(at + 1);
  if (masked[at] !== '$') return /\S/.test(code);
  if (/[a-z]/.test(code)) return true;
  if (!/\d/.test(code) || /[\d.,]/.test(masked.charAt(at + 2))) return false;
  // A local field has no list of codes, and ‡9 is local in every field; there a space must follow the code.
  return rule && code !== '9' ? code in rule.subfields : masked[at + 2] === ' ' && !/^5[0-8]/.test(rule?.tag ?? '');
}

function lacksCode(masked: string, at: number, rule: FieldRule | undefined): boolean {
  if (masked[at] !== '$') return true;
  const standsAlone = /^[\s$]?$/.test(masked.charAt(at + 1)) && masked[at - 1] !== '$';
  return standsAlone && rule !== undefined && 'b' in rule.subfields && !rule.tag.startsWith('5');
}

/** Splits a numeric line at its coded delimiters. Nothing is inferred but the first ‡a. */
export function literalParts(keyed: KeyedText, rule: FieldRule | undefined): Parts {
  const { masked, text } = keyed;
  const line = trimmed(keyed, 0, masked.length);
  const parts: Part[] = [];
  const remarks: Remark[] = [];
  let code = 'a';
  let delimiter: Part['delimiter'];
  let from = line.from;
  const close = (end: number): void => {
    const to = Math.max(from, end);
    if (delimiter || to > from) parts.push({ code, value: text.slice(from, to), from, to, delimiter });
  };
  for (const { index: at } of masked.matchAll(/[$‡ǂ†]/g)) {
    if (delimiter && at < delimiter.to) continue;
    if (!isDelimiter(masked, at, rule)) {
      if (lacksCode(masked, at, rule)) {
        const message = `On a numeric line a delimiter needs its code, as in ‡b. This ${masked[at]} is kept as text.`;
        const fix = { label: 'It is text', insert: `\\${masked[at]}` };
        remarks.push({ from: at, to: at + 1, rule: 'delimiter-without-code', severity: 'warning', message, fix });
      }
      continue;
    }
    close(masked[at - 1] === ' ' ? at - 1 : at);
    code = String.fromCodePoint(text.codePointAt(at + 1) ?? 0);
    delimiter = { from: at, to: at + 1 + code.length };
    from = Math.min(masked[delimiter.to] === ' ' ? delimiter.to + 1 : delimiter.to, line.to);
  }
  close(line.to);
  return { parts, remarks };
}

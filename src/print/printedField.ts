import type { DataField } from '../record/record';

/** The wide space that parts the areas of a card, as the typist's two spaces did. */
export const GAP = '\u2002 ';

/** Parts run together as a sentence, leaving out the empty ones. */
export function runOn(parts: readonly string[], gap = ' '): string {
  return parts
    .map((part) => part.trim())
    .filter(Boolean)
    .join(gap);
}

/** Numeric subfields are links and codes, which no card prints. Only ‡3, the part that a statement is about, is words. */
export function isPrinted(code: string, omit: string): boolean {
  return (code === '3' || !/\d/.test(code)) && !omit.includes(code);
}

/** A field's text, without the subfields in `omit`. */
export function printed(field: DataField | undefined, omit = ''): string {
  return runOn((field?.subfields ?? []).filter(({ code }) => isPrinted(code, omit)).map(({ value }) => value));
}

/** Drops the mark that led on to a part which is not printed here. */
export function bare(text: string): string {
  return text.trim().replace(/ ?[,;:/=]$/, '');
}

/** Adds a period, even after a bracket, unless the text ends in a hyphen or a mark of final punctuation. */
export function stopped(text: string): string {
  const words = bare(text);
  return words === '' || /(?:[-.?!]|[.?!]["'”’])$/.test(words) ? words : `${words}.`;
}

/** Ends a heading: as `stopped`, but a closing bracket is enough. */
export function closed(text: string): string {
  return /[)\]]$/.test(bare(text)) ? bare(text) : stopped(text);
}

/** Puts text in parentheses or brackets, unless it was keyed in them. */
export function enclosed(text: string, marks: '()' | '[]'): string {
  const [open, close] = [marks.charAt(0), marks.charAt(1)];
  return text === '' || (text.startsWith(open) && text.endsWith(close)) ? text : open + text + close;
}

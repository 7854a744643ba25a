import type { DataField } from '../record/record';

/** Parts run together as a sentence, leaving out the empty ones. */
export function runOn(parts: readonly string[], gap = ' '): string {
  return parts
    .map((part) => part.trim())
    .filter(Boolean)
    .join(gap);
}

/** A field's text. Numeric subfields are links and sources, which no card prints. */
export function printed(field: DataField | undefined, omit = ''): string {
  const shown = (field?.subfields ?? []).filter(({ code }) => !/\d/.test(code) && !omit.includes(code));
  return runOn(shown.map(({ value }) => value));
}

/** Adds a period unless the text has closing punctuation or ends in an open date. */
export function closed(text: string): string {
  return text === '' || /(?:[-.?!)\]]|[.?!]["'”’])$/.test(text) ? text : `${text.replace(/\s*[,;:/]$/, '')}.`;
}

/** Puts text in parentheses or brackets, unless it was keyed in them. */
export function enclosed(text: string, marks: '()' | '[]'): string {
  const [open, close] = [marks.charAt(0), marks.charAt(1)];
  return text === '' || (text.startsWith(open) && text.endsWith(close)) ? text : open + text + close;
}

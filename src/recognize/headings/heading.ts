export type Kind = 'person' | 'body' | 'meeting' | 'title' | 'topic' | 'place';

/** What a heading does on the card. */
export type Role = 'main' | 'subject' | 'added' | 'series' | 'seriesTracing';

/** One element of a heading, with the MARC II code that it should get. */
export interface Element {
  readonly code: string;
  readonly text: string;
}

export interface Heading {
  readonly kind: Kind;
  /** The form letter of a name's tag. */
  readonly form?: string;
  readonly elements: readonly Element[];
}

/** How well each kind fits, from 0 to 1. */
export type Weights = Partial<Record<Kind, number>>;

/** Adds an element, or carries the last one on when `code` is absent. */
export function append(elements: Element[], text: string, code?: string): void {
  const last = code ? undefined : elements.pop();
  elements.push(last ? { code: last.code, text: `${last.text} ${text}` } : { code: code ?? 'a', text });
}

/** The words without the punctuation that closes them. */
export function bare(text: string): string {
  return text.replace(/(?<![\s.,:;])[\s.,:;]+$/, '');
}

/** The words without any qualifier in parentheses. */
export function unqualified(text: string): string {
  return bare(text.replace(/ ?\([^)]*\)?/g, ''));
}

/** Parts a heading from a closing remark in brackets, such as LC's "[from old catalog]". */
export function withoutRemark(text: string): { words: string; remark: string } {
  const [, words = text, remark = ''] = text.includes('[') ? (/^(.+) (\[\p{Ll}[^\]]*\]\.?)$/u.exec(text) ?? []) : [];
  return { words, remark };
}

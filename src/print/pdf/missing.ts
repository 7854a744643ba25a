import type { Page } from '../page';
import { missingCharacters } from '../type/measure';

/** The characters that the font lacks, by the label of the pages that have them. */
export type Missing = Map<string, Set<string>>;

/** `4E2D` for 中. */
export function codePoint(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
}

/** Adds what a page lacks, under its label or else its number. */
export function noteMissing(missing: Missing, page: Page, number: number): void {
  const lacking = page.marks.flatMap((mark) => (mark.kind === 'text' ? missingCharacters(mark.text, mark.face) : []));
  const label = page.label ?? `Page ${number}`;
  if (lacking.length > 0) missing.set(label, new Set([...(missing.get(label) ?? []), ...lacking]));
}

export function missingOnPages(pages: Iterable<Page>): Missing {
  const missing: Missing = new Map();
  let number = 0;
  for (const page of pages) noteMissing(missing, page, ++number);
  return missing;
}

/** One sentence for each sheet. */
export function missingLines(missing: Missing): string[] {
  return [...missing].map(([label, characters]) => {
    const named = [...characters].map((each) => (/\p{C}/u.test(each) ? '' : `${each} `) + `(U+${codePoint(each)})`);
    return `${label}: the font lacks ${named.join(', ')}. The PDF shows the code point instead.`;
  });
}

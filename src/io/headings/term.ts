import type { Subfield } from '../../record/record';
import { subdivisionCode } from '../../worksheet/headings/subdivisions';
import type { Term, TermKind } from './entry';

export function isSubdivision({ code }: Subfield): boolean {
  return 'vxyz'.includes(code);
}

/** The heading proper, then each subdivision. */
export function levelsOf(subfields: readonly Subfield[]): string[] {
  const levels: string[] = [];
  for (const subfield of subfields) {
    const before = isSubdivision(subfield) ? undefined : levels.pop();
    levels.push(before === undefined ? subfield.value : `${before} ${subfield.value}`);
  }
  return levels;
}

export function termText({ subfields }: Pick<Term, 'subfields'>): string {
  return levelsOf(subfields).join('--');
}

/** A period that closes a heading goes; one that ends an abbreviation or an initial stays. */
export function unclosed(text: string): string {
  const bare = text.replace(/(?<![\s,;:])[\s,;:]+$/, '');
  return /(?:^|[\s.,(])(?:\p{Lu}\p{M}*|etc|Inc|Ltd|Co|Corp|Dept|Bros|Jr|Sr|St|cent)\.$/u.test(bare)
    ? bare
    : bare.replace(/\.$/, '');
}

/** A heading as lists print it, with dashes before its subdivisions, which are coded by their wording. */
export function printedTerm(text: string, kind: TermKind): Term {
  const subfields: Subfield[] = [];
  // An en dash between digits is a span of years.
  // An open span keeps its own hyphen before a dash: 1945---Maps.
  for (const level of unclosed(text.replace(/\s+/g, ' ')).split(/(?<=\d-)--|(?!(?<=\d)---)-?--|—|(?<!\d)–/)) {
    const value = level.trim().replaceAll('–', '-');
    const previous = subfields.at(-1)?.code;
    if (value) subfields.push({ code: previous ? subdivisionCode(value, previous) : 'a', value });
  }
  return { kind, subfields };
}

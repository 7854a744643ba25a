import type { Entry } from '../../src/io/headings/entry';
import type { References } from '../../src/io/headings/references';
import { closed, type Heading } from './heading';
import type { HeadingIndex } from './headingIndex';

/** The headings of a list that completion may offer. */
export function headingsIn(entries: readonly Entry[]): Heading[] {
  return entries.flatMap(({ standing, heading: { kind, subfields } }) =>
    standing === 'used' ? { kind: kind === 'any' ? 'subject' : kind, subfields: closed(subfields) } : [],
  );
}

/** The index, less what a list refuses: a cancelled heading on an old sheet must not be offered again. */
export function withoutRefused(index: HeadingIndex, references: References): HeadingIndex {
  return {
    ...index,
    find: (question) =>
      index.find(question).filter(({ kind, subfields }) => {
        if (kind === 'city' || kind === 'publisher') return true;
        // Blank, as the question does not say which thesaurus the line is for.
        return !references.verdict(subfields, { kind, thesaurus: question.subject ? ' ' : undefined })?.refused;
      }),
  };
}

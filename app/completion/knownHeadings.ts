import { spell } from '../../src/io/headings/spell';
import type { KnownHeadings } from '../../src/recognize/guess';
import { readLine } from '../../src/worksheet/line/readLine';
import type { Kind } from './heading';
import { searchKey, type HeadingIndex } from './headingIndex';

// The index forgets what a heading was used as. Every kind has a subject tag, so that stands for the kind.
const TAGS = new Map<Kind, string>([
  ['person', 'SUP'],
  ['body', 'SUC'],
  ['meeting', 'SUM'],
  ['title', 'SUU'],
  ['topic', 'SUT'],
  ['place', 'SUG'],
]);

function lettersOf(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '')
    .toLowerCase();
}

/** Finds a card's heading among those already keyed. One with other diacritics is not taken for it. */
export function knownHeadings(index: HeadingIndex): KnownHeadings {
  return (text) => {
    const heading = index.exactly(searchKey([{ code: 'a', value: text }]), [...TAGS.keys()]);
    const tag = heading && TAGS.get(heading.kind);
    if (!tag || lettersOf(heading.subfields.map(({ value }) => value).join('')) !== lettersOf(text)) return undefined;
    const data = spell(heading.subfields, readLine({ id: '', tag, data: '' }, 'marc2'));
    return data ? { tag, data } : undefined;
  };
}

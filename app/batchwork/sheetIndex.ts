import { wordsOf } from '../../src/record/words';
import type { Summary } from '../storage/rows';

export type Filter = 'errors' | 'warnings' | 'unproofed';
export type Sort = 'number' | 'heading' | 'title' | 'problems';

export interface Question {
  readonly search: string;
  /** A sheet must pass them all. */
  readonly filters: readonly Filter[];
  readonly sort: Sort;
}

/** A sheet as the search holds it. Heading and title are in filing form; every word has a space before it. */
export type Entry = Pick<Summary, 'id' | 'number' | 'heading' | 'title' | 'errors' | 'warnings'> &
  Readonly<{ unproofed: boolean; words: string }>;

/** Scripts that put no spaces between words, where a match may start anywhere. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/u;

/** Word by word, numbers by their value, and a blank sheet last. */
function filingForm(text: string): string {
  const words = wordsOf(text).join(' ');
  return words.replace(/\d+/g, (digits) => digits.padStart(8, '0')) || '\uFFFF';
}

export function entryOf({ id, number, heading, title, state, errors, warnings, words, nonfiling }: Summary): Entry {
  const filed = filingForm((nonfiling && title.normalize('NFD').slice(nonfiling)) || title);
  return {
    id,
    number,
    errors,
    warnings,
    title: filed,
    // With no heading the title is the main entry.
    heading: heading ? filingForm(heading) : filed,
    unproofed: state !== 'proofed',
    words: ['', number, words ?? wordsOf(`${heading} ${title}`).join(' ')].join(' '),
  };
}

const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

const ORDERS: Record<Sort, (a: Entry, b: Entry) => number> = {
  number: () => 0,
  heading: (a, b) => compare(a.heading, b.heading) || compare(a.title, b.title),
  title: (a, b) => compare(a.title, b.title),
  problems: (a, b) => b.errors - a.errors || b.warnings - a.warnings,
};

/** What is typed between spaces matches word by word or run together, so that an ISBN's hyphens do not matter. */
function matcherOf(typed: string): (entry: Entry) => boolean {
  const parts = wordsOf(typed);
  const starts = parts.map((word) => (UNSPACED.test(word) ? word : ` ${word}`));
  const joined = parts.length > 1 ? ` ${parts.join('')}` : undefined;
  return ({ words }) =>
    starts.every((start) => words.includes(start)) || (joined !== undefined && words.includes(joined));
}

/** The ids that answer a question. `entries` is sorted in place, which is quick when it is nearly in order already. */
export function answer(entries: Entry[], { search, filters, sort }: Question): string[] {
  const matchers = search.split(/\s+/).map(matcherOf);
  const order = ORDERS[sort];
  return entries
    .sort((a, b) => order(a, b) || a.number - b.number)
    .filter((entry) => filters.every((filter) => entry[filter]) && matchers.every((matches) => matches(entry)))
    .map(({ id }) => id);
}

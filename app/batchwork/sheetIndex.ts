import { wordsOf } from '../../src/record/words';
import { codeMatcher, codeSought } from '../../src/rules/searchCode/match';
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
  Readonly<{ unproofed: boolean; words: string; codes: readonly string[] }>;

/** Scripts that put no spaces between words, where a match may start anywhere. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/u;

/** Word by word, numbers by their value, and a blank sheet last. */
function filingForm(text: string): string {
  const words = wordsOf(text).join(' ');
  return words.replace(/\d+/g, (digits) => digits.padStart(8, '0')) || '\uFFFF';
}

export function entryOf(summary: Summary): Entry {
  const { id, number, heading, title, state, errors, warnings, words, nonfiling, identity } = summary;
  const filed = filingForm((nonfiling && title.normalize('NFD').slice(nonfiling)) || title);
  return {
    id,
    number,
    errors,
    warnings,
    title: filed,
    // With no heading the title is the main entry.
    heading: heading ? filingForm(heading) : filed,
    codes: identity?.codes ?? [],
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
function wordMatcher(typed: string): (entry: Entry) => boolean {
  const parts = wordsOf(typed);
  const starts = parts.map((word) => (UNSPACED.test(word) ? word : ` ${word}`));
  const joined = parts.length > 1 ? ` ${parts.join('')}` : undefined;
  return ({ words }) =>
    starts.every((start) => words.includes(start)) || (joined !== undefined && words.includes(joined));
}

/** A long word may be a search code, and is tried as both. */
function matcherOf(typed: string): (entry: Entry) => boolean {
  const hasWords = wordMatcher(typed);
  const code = codeSought(typed);
  if (code === undefined) return hasWords;
  const agrees = codeMatcher(code);
  return (entry) => entry.codes.some(agrees) || hasWords(entry);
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

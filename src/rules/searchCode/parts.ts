// The four parts of the University of Chicago's search code, by the Report's Appendix VI.
import { wordsOf } from '../../record/words';
import { nonfilingCount } from '../nonfiling';

/** A blank is written so that it can be seen, and is not trimmed from a field. */
export const BLANK = '_';

const ADDRESS = /\b(?:mrs?|ms|miss|mme|mlle|sir|dame|lady|lord|dr|rev|prof|hon|jr|sr)\b\.?|\(.*?\)/gi;
const EXPLANATION = /\[(?:i\.\s?e\b|(?:sic|or|by|microform|pseud)\b)[^\]]*\]/gi;
/** The stop of "Mr." or "U.S." and the comma of "1,000" end nothing. */
const SEGMENT_END = /[;?!]|[,:](?!\d)|--|—| [/=(]|(?<=[\p{L}\p{M}\d]{5})\. /u;
const TWO_CONSONANTS = /^[aeiou]*([^aeiou])[aeiou]*([^aeiou])(.*)/;
const YEAR = /(\b[cp]|[©℗]|cop\w*\.?)? ?(?<!\d)((?:1\d|20)[\d-]{2})(?:-(\d\d))?(?!\d)/gi;

/** An apostrophe does not part a word. Characters that take two places in a string are passed over. */
const words = (text: string): string[] => wordsOf(text.replace(/['’\u{10000}-\u{10FFFF}]/gu, ''));
const fit = (text: string, length: number): string => text.slice(0, length).padEnd(length, BLANK);

/** Up to where a description or particle starts: "the great", "von". */
const properWords = (name: string): string[] => words(name.replace(/(\p{Lu}.*?) \p{Ll}.*/u, '$1'));

export function authorPart(name: string, byForename: boolean): string {
  const [entry = '', ...rest] = name.split(',');
  if (byForename) return fit(properWords(entry).join(''), 6);
  const forenames = rest.map((part) => properWords(part.replace(ADDRESS, ''))).find((found) => found.length) ?? [];
  return fit(fit(words(entry).join(''), 4) + forenames.map((word) => word.charAt(0)).join(''), 6);
}

export function titlePart(title: string, language?: string): string {
  const plain = title.replace(EXPLANATION, '').trim().normalize('NFD');
  const segments = plain.slice(nonfilingCount(plain, language)).split(SEGMENT_END);
  let [consonants, balance] = ['', ''];
  for (const word of segments.map(words).find((found) => found.length) ?? []) {
    const [, first, second, after = ''] = TWO_CONSONANTS.exec(word) ?? [];
    if (first) [consonants, balance] = [consonants + first + second, after];
    else balance += word;
  }
  return fit(consonants + balance, 6);
}

export function placePart(place: string): string {
  return fit(/^\W*(?:n\.\s?p|s\.\s?l)\b|not identified/i.test(place) ? '' : words(place).join(''), 1);
}

export function datePart(date: string): string {
  const found = [...date.matchAll(YEAR)];
  const published = found.filter(([, copyright]) => !copyright);
  const years = (published.length ? published : found).flatMap(([, , year = '', end]) =>
    end ? [year, year.slice(0, 2) + end] : year,
  );
  return fit((years.sort().at(-1) ?? '').slice(1).replaceAll('-', BLANK), 3);
}

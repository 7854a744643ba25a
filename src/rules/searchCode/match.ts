import { BLANK } from './parts';
import { typedCode } from './searchCode';

export const CODE_LENGTH = 16;
/** The length of the author and title parts together. */
const WORK_LENGTH = 12;

/** A blank on either side matches anything, and so does the end of a short code. */
export function codesAgree(one: string, other: string): boolean {
  for (let at = Math.min(one.length, other.length) - 1; at >= 0; at--) {
    if (one[at] !== other[at] && one[at] !== BLANK && other[at] !== BLANK) return false;
  }
  return true;
}

/** Half of what was typed must really be there, or an author's letters would find every record with no author. */
export function codeMatcher(typed: string): (code: string) => boolean {
  const wanted = typedCode(typed);
  const places = wanted.split('').flatMap((character, at) => (character === BLANK ? [] : at));
  return (code) =>
    wanted.length <= CODE_LENGTH &&
    codesAgree(wanted, code) &&
    places.filter((at) => code[at] === wanted[at]).length * 2 >= places.length;
}

/** The code that a word of a search stands for: anything after `sco:`, or a word with the look of one. */
export function codeSought(word: string): string | undefined {
  if (/^sco:/i.test(word)) return word.slice(4);
  return word.length >= WORK_LENGTH || word.includes(BLANK) ? word : undefined;
}

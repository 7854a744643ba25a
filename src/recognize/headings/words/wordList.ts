import { fold } from '../../../record/words';

/** A test of folded text against space-separated patterns, in which `_` is a space. */
export function wordList(patterns: string, before = '\\b', after = '\\b'): (text: string) => boolean {
  const pattern = new RegExp(`${before}(?:${patterns.trim().split(/\s+/).join('|').replaceAll('_', ' ')})${after}`);
  return (text) => pattern.test(fold(text));
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

const REMEMBERED = 2000;

/** A slow test that keeps its latest answers, since a drawer repeats its headings. */
export function remembered(test: (text: string) => boolean): (text: string) => boolean {
  const answers = new Map<string, boolean>();
  return (text) => {
    const answer = answers.get(text) ?? test(text);
    if (answers.size >= REMEMBERED) answers.clear();
    answers.set(text, answer);
    return answer;
  };
}

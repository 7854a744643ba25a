import { wordsOf } from '../../record/words';

/** A name as it is looked up: its folded words with single spaces between. An apostrophe does not part a word. */
export function foldName(name: string): string {
  return wordsOf(name.replace(/[\p{Lm}'’]/gu, '')).join(' ');
}

import { fold } from '../../record/words';
import type { Clues } from '../guess';

function runOn(card: string): string {
  return fold(card).replace(/\s+/g, ' ');
}

/** Whether the card has these words, wherever its lines break. */
export function isOnCard(words: string, card: string): boolean {
  return runOn(card).includes(fold(words));
}

/** Whether the name stands where an author statement puts a person's. */
export function isCredited(name: string, card: string): boolean {
  const before = runOn(card).split(fold(name)).slice(0, -1);
  return before.some((words) => /(?:\/|\b(?:by|par|von|por|oleh|and|et|und|y)|[a-z],) $/.test(words.slice(-8)));
}

const WHERE = / (?:à|au|de|del|du|en|von|in|zu|bei|v) $/;

/** Subjects are in English, so a word that a foreign title also has, with its capital and after "in" or "of", is a name. */
export function isPlaceOnCard(word: string, { language = 'eng', text }: Clues): boolean {
  if (language === 'eng' || !/^\p{Lu}[^\s,(]+$/u.test(word)) return false;
  const around = text.split(word);
  return around.slice(1).some((after, index) => !/^\p{L}/u.test(after) && WHERE.test(around[index]?.slice(-6) ?? ''));
}

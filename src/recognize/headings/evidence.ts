import { fold } from '../../record/words';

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

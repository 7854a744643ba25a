import { CARD_COUNT, CONTINUED } from './continuation';

const RULE = /^[ \t]*(?:[-–—][ \t]*){3,}$|\f/m;

/** The cards of a text that parts them by a line of dashes. A continuation card stays with the card that it continues. */
export function splitCards(text: string): string[] {
  const cards: string[] = [];
  for (const piece of text.replace(/\r\n?/g, '\n').split(RULE)) {
    const card = piece.replace(/^(?:[^\S\n]*\n)+/, '').trimEnd();
    if (!card) continue;
    const continues = CARD_COUNT.test(card.slice(0, 400)) && CONTINUED.test(cards.at(-1)?.slice(-400) ?? '');
    cards.push(continues ? `${cards.pop()}\n${card}` : card);
  }
  return cards;
}

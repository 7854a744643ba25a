import type { MarcRecord } from '../../record/record';
import { cardText } from '../cardText';
import type { Page, Paper } from '../page';
import { cardSheets } from './cardSheets';
import { setCards } from './unitCard';

export const CARD_KINDS = ['main', 'shelflist', 'subject', 'name', 'title', 'series'] as const;

/** `name` is an added entry for a person, a body or another work. */
export type CardKind = (typeof CARD_KINDS)[number];

export interface CardOptions {
  /** `card` is one card a page, for card stock; a paper takes four, with cut marks. */
  readonly paper: Paper | 'card';
  /** The whole set, if left out. */
  readonly kinds?: readonly CardKind[];
}

function* cardSets(records: Iterable<MarcRecord>, kinds: readonly CardKind[]): Generator<Page> {
  for (const record of records) {
    const text = cardText(record);
    if (kinds.includes('main')) yield* setCards(text);
    if (kinds.includes('shelflist')) yield* setCards(text, { shelflist: true });
    for (const tracing of text.tracings) if (kinds.includes(tracing.kind)) yield* setCards(text, { tracing });
  }
}

/** Each record's card set: main, shelflist, then a card for each tracing in its order. */
export function cardPages(records: Iterable<MarcRecord>, { paper, kinds = CARD_KINDS }: CardOptions): Generator<Page> {
  const cards = cardSets(records, kinds);
  return paper === 'card' ? cards : cardSheets(cards, paper);
}

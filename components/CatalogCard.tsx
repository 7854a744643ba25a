import { memo, useMemo, useState, type ReactElement } from 'react';
import { CARD, HOLE } from '../src/print/cards/geometry';
import { setCards } from '../src/print/cards/unitCard';
import { cardText, type CardText } from '../src/print/cardText';
import type { Page } from '../src/print/page';
import type { MarcRecord } from '../src/record/record';
import styles from './CatalogCard.module.css';
import { PageView } from './PageView';
import { useUnhurried } from './useUnhurried';

const share = (length: number, whole: number): string => `${(100 * length) / whole}%`;
const HOLE_PLACE = {
  left: share(HOLE.x, CARD.width),
  top: share(HOLE.y, CARD.height),
  width: share(2 * HOLE.radius, CARD.width),
};

/** The whole entry in paragraphs, since the drawn card is broken into lines and shown a card at a time. */
function Spoken({ text: { callNumber, paragraphs, foot } }: { readonly text: CardText }): ReactElement {
  const numbers = [foot.lcCallNumber, foot.dewey, ...foot.others, foot.cardNumber].filter(Boolean);
  return (
    <div className="visually-hidden">
      {callNumber.length > 0 && <p>Call number: {callNumber.join(' ')}</p>}
      {paragraphs.map(({ text }, index) => (
        <p key={index}>{text}</p>
      ))}
      {numbers.length > 0 && <p>At the foot: {numbers.join('; ')}</p>}
    </div>
  );
}

/** Which card is in front: the one last turned to, or the first that the latest edit changed. */
function useFrontCard(cards: readonly Page[]): [number, (front: number) => void] {
  const [seen, setSeen] = useState({ cards, front: 0 });
  let { front } = seen;
  if (seen.cards !== cards && (cards.length > 1 || seen.cards.length > 1)) {
    const changed = cards.findIndex((card, index) => JSON.stringify(card) !== JSON.stringify(seen.cards[index]));
    front = changed < 0 ? Math.min(front, cards.length - 1) : changed;
    setSeen({ cards, front });
  }
  return [front, (turnedTo) => setSeen({ cards, front: turnedTo })];
}

const Cards = memo(function Cards({ record }: { readonly record: MarcRecord }): ReactElement {
  const text = useMemo(() => cardText(record), [record]);
  const cards = useMemo(() => setCards(text), [text]);
  const [front, turnTo] = useFrontCard(cards);
  const card = cards[front];
  const turn = (step: number) => () => turnTo((front + step + cards.length) % cards.length);
  return (
    <figure className={styles.frame} aria-label="Catalog card">
      <Spoken text={text} />
      <div className={styles.card} data-more={cards.length > 1 || undefined}>
        <div aria-hidden="true">{card && <PageView page={card} />}</div>
        <span className={styles.hole} style={HOLE_PLACE} />
        {text.paragraphs.length === 0 && <p className={styles.blank}>The card fills in as you type.</p>}
      </div>
      {cards.length > 1 && (
        <div className={styles.turner}>
          <button type="button" aria-label="Previous card" onClick={turn(-1)}>
            ‹
          </button>
          <span>
            Card {front + 1} of {cards.length}
          </span>
          <button type="button" aria-label="Next card" onClick={turn(1)}>
            ›
          </button>
        </div>
      )}
    </figure>
  );
});

/** A record's main card as it will print, as wide as its container, with its continuation cards behind it. */
export function CatalogCard({ record }: { readonly record: MarcRecord }): ReactElement {
  // Setting it at every key would take a quarter of a fast typist's processor time.
  return <Cards record={useUnhurried(record)} />;
}

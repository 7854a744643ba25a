import { memo, type ReactElement } from 'react';
import { cardText, type CardText } from '../src/print/cardText';
import type { MarcRecord } from '../src/record/record';
import styles from './CatalogCard.module.css';

const CHARACTERS_A_LINE = 56;
const LINES_A_CARD = 11;

/** A full card is set in smaller type, as printed cards were. Judged from the text, so that typing forces no layout. */
function isFull({ paragraphs }: CardText): boolean {
  return paragraphs.reduce((lines, { text }) => lines + Math.ceil(text.length / CHARACTERS_A_LINE), 0) > LINES_A_CARD;
}

/** A record as a 3×5 card as wide as its container. A record too long for one card makes the card taller. */
export const CatalogCard = memo(function CatalogCard({ record }: { readonly record: MarcRecord }): ReactElement {
  const text = cardText(record);
  const { callNumber, paragraphs, foot } = text;
  return (
    <figure className={styles.frame} aria-label="Catalog card">
      <div className={styles.card} data-full={isFull(text) || undefined}>
        <div className={styles.callNumber}>{callNumber.join('\n')}</div>
        <div className={styles.entry}>
          {paragraphs.map(({ kind, indention, text: words }, index) => (
            <p key={index} data-kind={kind} data-indention={indention}>
              {words}
            </p>
          ))}
          {paragraphs.length === 0 && <p className={styles.blank}>The card fills in as you type.</p>}
        </div>
        <div className={styles.foot}>
          <div className={styles.classNumbers}>
            <span>{foot.lcCallNumber}</span>
            <span>{foot.dewey}</span>
          </div>
          <span className={styles.hole} aria-hidden="true" />
          <div className={styles.controlNumbers}>
            {foot.others.map((number, index) => (
              <span key={index}>{number}</span>
            ))}
            <span>{foot.cardNumber}</span>
          </div>
        </div>
      </div>
    </figure>
  );
});

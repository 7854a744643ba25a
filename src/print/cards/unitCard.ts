import type { MarcRecord } from '../../record/record';
import { cardText, type CardText } from '../cardText';
import type { Mark, Page } from '../page';
import type { Tracing } from '../tracings';
import { CARD, CLOSE_TYPE, ROOMY_TYPES, type CardType } from './geometry';
import { cornerNotice, footNotice, marginsOf, runningHead } from './margins';
import { dealRows, rowMarks, sinkTracings, type PlacedRow } from './dealRows';
import { overprintRows, paragraphRows, type Row } from './rows';

export interface UnitCardOptions {
  /** Makes it this tracing's card, with the heading overprinted. */
  readonly tracing?: Tracing;
  /** Makes it the shelflist card, which is marked so and shows the holdings. */
  readonly shelflist?: boolean;
}

/** Subjects are in capitals, so that a book about a person files apart from one by them. */
function overprint({ kind, heading }: Tracing): readonly Row[] {
  return overprintRows(kind === 'subject' ? heading.toUpperCase() : heading);
}

/** Lays out what a card says. An added entry stops at one card, and sends the reader to the main entry for the rest. */
export function setCards(text: CardText, { tracing, shelflist }: UnitCardOptions = {}): Page[] {
  const margins = marginsOf(text);
  const above = tracing ? overprint(tracing) : [];
  const numbers = [margins.overflow, shelflist ? text.holdings : ''].filter(Boolean);
  const paragraphs = [
    ...text.paragraphs.filter(({ kind }) => kind !== 'tracings'),
    ...numbers.map((each) => ({ kind: 'numbers', indention: 'paragraph', text: each }) as const),
    ...text.paragraphs.filter(({ kind }) => kind === 'tracings'),
  ];
  const deal = (type: CardType): PlacedRow[][] =>
    dealRows([...above, ...paragraphs.flatMap((paragraph) => paragraphRows(paragraph, type))]);

  const length = paragraphs.reduce((sum, paragraph) => sum + paragraph.text.length, 0);
  const all = deal(ROOMY_TYPES.find((type) => length <= type.holds && deal(type).length === 1) ?? CLOSE_TYPE);
  const entryCard = all.findIndex((card) => card.some(({ kind }) => kind !== 'overprint'));
  const cards = tracing && entryCard >= 0 ? all.slice(0, entryCard + 1) : all;

  return cards.map((card, index) => {
    const marks: Mark[] = [...margins.callNumber];
    if (shelflist) marks.push(cornerNotice('Shelflist'));
    if (index > 0 && card[0]?.kind !== 'overprint') marks.push(...runningHead(text, index + 1));
    marks.push(...rowMarks(all.length === 1 ? sinkTracings(card) : card));
    if (index < cards.length - 1) marks.push(footNotice('(Continued on next card)'));
    else if (index < all.length - 1) marks.push(footNotice('(Continued under main entry)'));
    if (index === 0) marks.push(...margins.foot);
    return { ...CARD, marks, label: text.briefTitle };
  });
}

/** A record's main card and its continuation cards, each 125 by 75 mm. */
export function unitCards(record: MarcRecord, options?: UnitCardOptions): Page[] {
  return setCards(cardText(record), options);
}

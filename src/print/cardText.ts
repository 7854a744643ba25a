import { rulesOf } from '../record/format';
import { dataFields, mainEntry, type MarcRecord } from '../record/record';
import { firstLevel } from '../record/subRecords';
import { callNumberLines, cardFoot, holdings, type CardFoot } from './cardNumbers';
import { bookNumbers, briefTitle, collation, titleParagraph, uniformTitle } from './cards/description';
import { notesOf } from './cards/notes';
import { keyTitleNote } from './cards/titleNotes';
import { GAP, printed, runOn } from './printedField';
import { tracingsOf, type Tracing } from './tracings';

export interface CardParagraph {
  readonly kind: 'heading' | 'uniform-title' | 'body' | 'collation' | 'note' | 'numbers' | 'tracings';
  /** Hanging starts at the first indention and runs over to the second; a paragraph does the opposite. */
  readonly indention: 'hanging' | 'paragraph';
  readonly text: string;
}

/** What a unit card says, free of any geometry. */
export interface CardText {
  readonly callNumber: readonly string[];
  readonly paragraphs: readonly CardParagraph[];
  /** The tracings paragraph one by one, for the rest of a card set. */
  readonly tracings: readonly Tracing[];
  readonly foot: CardFoot;
  /** For the head of a continuation card. */
  readonly briefTitle: string;
  /** For the shelflist card. */
  readonly holdings: string;
}

function paragraph(kind: CardParagraph['kind'], text: string, hanging = false): CardParagraph {
  return { kind, text, indention: hanging ? 'hanging' : 'paragraph' };
}

/** A record as the paragraphs of a catalog card, with the words and marks that the format leaves out put back. */
export function cardText(whole: MarcRecord): CardText {
  const record = firstLevel(whole);
  const marc2 = rulesOf(record) === 'marc2';
  const isbd = !marc2 && /[aci]/.test(record.leader.charAt(18));
  const heading = printed(mainEntry(record), '3u');
  const tracings = tracingsOf(record);
  // A numeral stays on the line with its tracing.
  const traced = tracings.map(({ text }) => text.replace(/^(\w+\.) /, '$1\u00a0'));
  const romanized = dataFields(record, '241').map((field) => printed(field));
  const paragraphs = [
    paragraph('heading', heading, true),
    paragraph('uniform-title', uniformTitle(record, isbd)),
    paragraph('body', titleParagraph(record, isbd), heading === ''),
    paragraph('collation', collation(record, isbd)),
    ...romanized.map((title) => paragraph('note', title && `Title romanized: ${title}`)),
    ...notesOf(record, marc2).map((note) => paragraph('note', note)),
    paragraph('numbers', bookNumbers(record)),
    paragraph('note', keyTitleNote(record, isbd)),
    paragraph('tracings', runOn(traced, GAP)),
  ];
  return {
    callNumber: callNumberLines(record),
    paragraphs: paragraphs.filter(({ text }) => text !== ''),
    tracings,
    foot: cardFoot(record),
    briefTitle: briefTitle(record),
    holdings: holdings(record),
  };
}

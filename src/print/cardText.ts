import { rulesOf } from '../record/format';
import { dataFields, fieldText, mainEntry, type DataField, type MarcRecord } from '../record/record';
import { callNumberLines, cardFoot, type CardFoot } from './cardNumbers';
import { closed, enclosed, printed, runOn } from './printedField';
import { tracingsOf, type Tracing } from './tracings';

export interface CardParagraph {
  readonly kind: 'heading' | 'uniform-title' | 'body' | 'collation' | 'note' | 'book-number' | 'tracings';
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
}

/** The wide space that parts the areas of a card, as the typist's two spaces did. */
const GAP = '\u2002 ';
const CONTENTS_LABELS: Readonly<Record<string, string>> = { 0: 'Contents', 1: 'Contents', 2: 'Partial contents' };

function texts(record: MarcRecord, tags: string | RegExp, omit = ''): string[] {
  return dataFields(record, tags).map((field) => printed(field, omit));
}

/** ISBD parts the areas with a period and a dash; older cards with space alone. */
function areas(parts: readonly string[], isbd: boolean): string {
  const present = parts.filter(Boolean);
  if (!isbd) return runOn(present, GAP);
  return present.map((part, index) => (index < present.length - 1 ? closed(part) : part)).join(' — ');
}

function uniformTitle(record: MarcRecord): string {
  const title = dataFields(record, /^24[03]$/).find((field) => field.ind1 !== '0');
  return enclosed(printed(title), '[]');
}

function collation(record: MarcRecord, isbd: boolean): string {
  const series = texts(record, /^4(?:00|10|11|40|90)$/).map((statement) => enclosed(statement, '()'));
  return runOn([areas([...texts(record, '300'), runOn(series)], isbd), ...texts(record, /^3[56]0$/)], GAP);
}

function note(field: DataField, marc2: boolean): string {
  const text = printed(field, 'u').replace(/ ?-- ?/g, (dash) => dash.replace('--', '—'));
  if (text === '') return '';
  if (field.tag === '520' && field.ind1 === ' ') return /^summary\b/i.test(text) ? text : `Summary: ${text}`;
  const label = field.tag === '505' && !/^(?:partial )?contents\b/i.test(text) && CONTENTS_LABELS[field.ind1];
  return label ? `${label}${marc2 ? '.—' : ': '}${text}` : text;
}

function bookNumbers(record: MarcRecord): string {
  const numbers = dataFields(record, '020').map((field) => {
    const text = fieldText(field, 'aqc').trim();
    return /^\d{8}/.test(text) ? `${/^\d{8}[\dX](?![\dX])/.test(text) ? 'SBN' : 'ISBN'} ${text}` : text;
  });
  return runOn(numbers, GAP);
}

function paragraph(kind: CardParagraph['kind'], text: string, hanging = false): CardParagraph {
  return { kind, text, indention: hanging ? 'hanging' : 'paragraph' };
}

/** A record as the paragraphs of a catalog card, with the words and marks that the format leaves out put back. */
export function cardText(record: MarcRecord): CardText {
  const marc2 = rulesOf(record) === 'marc2';
  const isbd = !marc2 && /[ai]/.test(record.leader.charAt(18));
  const heading = printed(mainEntry(record), 'u');
  const tracings = tracingsOf(record);
  const body = areas([...texts(record, '245'), ...texts(record, '250'), ...texts(record, /^26[04]$/)], isbd);
  const paragraphs = [
    paragraph('heading', heading, true),
    paragraph('uniform-title', uniformTitle(record)),
    paragraph('body', body, heading === ''),
    paragraph('collation', collation(record, isbd)),
    ...dataFields(record, /^5\d\d$/).map((field) => paragraph('note', note(field, marc2))),
    paragraph('book-number', bookNumbers(record)),
    paragraph(
      'tracings',
      runOn(
        tracings.map(({ text }) => text.replace(/^(\w+\.) /, '$1\u00a0')),
        GAP,
      ),
    ),
    ...texts(record, '241').map((title) => paragraph('note', title && `Title romanized: ${title}`)),
  ];
  return {
    callNumber: callNumberLines(record),
    paragraphs: paragraphs.filter(({ text }) => text !== ''),
    tracings,
    foot: cardFoot(record),
  };
}

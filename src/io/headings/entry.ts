import type { Subfield } from '../../record/record';
import type { Notice } from '../readItem';
import type { SubjectRecord } from './subjectRecord';

/** `subject` is a heading of the 1968 list, and `any` one from a table: neither says what it names. */
export const TERM_KINDS = ['person', 'body', 'meeting', 'title', 'topic', 'place', 'genre', 'subject', 'any'] as const;
export type TermKind = (typeof TERM_KINDS)[number];

/** One form of a heading, with no closing period of its own. */
export interface Term {
  readonly kind: TermKind;
  readonly subfields: readonly Subfield[];
  /** How a name is entered. */
  readonly ind1?: string;
}

/** `cancelled` overrules a list that still has the heading in use; `see` and `deleted` give way to one. */
export const STANDINGS = ['used', 'see', 'deleted', 'cancelled', 'divider'] as const;

/** What a list says of one heading, whatever file it came from. */
export interface Entry {
  readonly heading: Term;
  readonly standing: (typeof STANDINGS)[number];
  /** What to use in its place. */
  readonly use?: readonly Term[];
  /** The forms that lead to it. */
  readonly seenFrom?: readonly Term[];
  /** The second indicator of the subject fields that it governs. */
  readonly thesaurus?: string;
  /** The 1968 record that it was read from, to be written back whole. */
  readonly original?: SubjectRecord;
}

/** A record or row of a file. With no entries it was left out, and a notice says why. */
export interface ListItem {
  /** "Record 3 (byte 410)" or "Line 7". */
  readonly place: string;
  readonly entries: readonly Entry[];
  readonly notices: readonly Notice[];
}

export function leftOut(place: string, message: string): ListItem {
  return { place, entries: [], notices: [{ severity: 'error', rule: 'unreadable-heading', message }] };
}

const KIND_OF_TAG: Readonly<Record<string, TermKind>> = {
  '00': 'person',
  '10': 'body',
  '11': 'meeting',
  '30': 'title',
  '50': 'topic',
  '51': 'place',
  '55': 'genre',
};

/** Bibliographic and authority tags tell the kind by the same last two digits. */
export function kindOfTag(tag: string): TermKind | undefined {
  return KIND_OF_TAG[tag.slice(1)];
}

export function tagEnding(kind: TermKind): string | undefined {
  return Object.keys(KIND_OF_TAG).find((ending) => KIND_OF_TAG[ending] === kind);
}

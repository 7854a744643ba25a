import type { Fault, Piece, Span } from './anatomy';

/** In the order of the bytes: the leader, the directory and the data, or what MARC I has in their places. */
export const PANES = ['head', 'index', 'data'] as const;
export type Pane = (typeof PANES)[number];

/** One stretch of a record, and a row on the screen. */
export interface Row extends Span {
  readonly pane: Pane;
  readonly title: string;
  /** These three are a field's: its tag, what the tag is called, and its length and place in words. */
  readonly tag?: string;
  readonly name?: string;
  readonly measure?: string;
  /** The byte where a field's directory entry is. */
  readonly entry?: number;
  /** Shown beside bytes that would not be known by sight. */
  readonly caption?: string;
  readonly pieces: readonly Piece[];
}

/** A record of any format, ready to be shown. The rows follow one another, and every byte is in exactly one. */
export interface Diagram {
  readonly bytes: Uint8Array;
  /** "MARC 21, UTF-8, 714 bytes" */
  readonly summary: string;
  readonly panes: Readonly<Record<Pane, { readonly name: string; readonly hint: string }>>;
  readonly rows: readonly Row[];
  readonly faults: readonly Fault[];
  /** What to say when there are no faults. */
  readonly sound: string;
  /** What Enter does, and what the signs stand for. */
  readonly legend: { readonly enter: string; readonly signs: string };
  /** The bytes as text that is safe to print. */
  readonly spell: (span: Span) => string;
  /** What the byte at `at` points to, or is pointed to by. The closest tie comes first. */
  readonly linksOf: (at: number) => readonly Span[];
}

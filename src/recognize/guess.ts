/** One worksheet line. */
export interface Keyed {
  readonly tag: string;
  readonly data: string;
}

/** The reading of one piece of a card. */
export interface Guess {
  /** The best reading: usually one line. */
  readonly lines: readonly Keyed[];
  /** Set when unsure: why, in a cataloger's words. */
  readonly doubt?: string;
  /** The next-best readings of the same words, best first. */
  readonly others?: readonly (readonly Keyed[])[];
}

/** How the user has keyed these same words before. */
export type KnownHeadings = (text: string) => Keyed | undefined;

/** What the rest of the card tells about one piece of it. */
export interface Clues {
  readonly isbd: boolean;
  readonly mainEntry?: string;
  /** A MARC language code. */
  readonly language?: string;
  /** The whole card. */
  readonly text: string;
  readonly known?: KnownHeadings;
}

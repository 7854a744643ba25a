import { CARD } from '../cards/geometry';

/** How closely a proof is set. */
export interface Spacing {
  readonly size: number;
  readonly leading: number;
  /** The white above and below each line of the sheet. */
  readonly padding: number;
  /** The card's size against a real one. */
  readonly cardScale: number;
  readonly compact: boolean;
}

export interface Setting extends Spacing {
  /** Between the page's margins. */
  readonly width: number;
}

/** Room to write between the lines. */
export const OPEN: Spacing = { size: 10.5, leading: 17, padding: 3, cardScale: 0.85, compact: false };

/** For a long sheet that will then go on one page. */
export const CLOSE: Spacing = { size: 9.5, leading: 13, padding: 1.5, cardScale: 0.7, compact: false };

export const COMPACT: Spacing = { size: 8.5, leading: 10.5, padding: 0.75, cardScale: 0.58, compact: true };

export const NUMERIC_X = 52;
export const DATA_X = 90;

/** The right-hand margin, for problems and corrections. */
export const NOTES_WIDTH = 140;

export function dataWidth(width: number): number {
  return width - NOTES_WIDTH - DATA_X - 12;
}

/** A quick floor for a proof's height, from its lines' lengths in ems. It saves setting one that cannot fit. */
export function leastHeight(lengths: readonly number[], cards: number, setting: Setting): number {
  const { size, leading, padding, cardScale, compact, width } = setting;
  const headAndBoxes = compact ? 20 : 145;
  const lines = lengths.map((ems) => Math.ceil((ems * size) / dataWidth(width)) * leading + 2 * padding);
  return lines.reduce((sum, line) => sum + line, headAndBoxes + Math.min(cards, 2) * CARD.height * cardScale);
}

import type { LinePlace, Problem } from '../src/record/problem';
import type { LineReading } from '../src/worksheet/compiled';

/** A way out of a cell: Enter is `on`, Tab and Shift+Tab are `next` and `previous`, and the rest are arrows. */
export type Exit = 'on' | 'next' | 'previous' | 'up' | 'down' | 'left' | 'right' | 'erase';

export type LineProblem = Problem & { readonly place: LinePlace };

/** What the two cells of a line have in common. */
export interface CellProps {
  readonly value: string;
  readonly label: string;
  /** The id of the element that tells the line's problems. */
  readonly describedBy: string;
  readonly reading: LineReading;
  /** The errors and warnings to show in this cell. */
  readonly problems: readonly LineProblem[];
  /** False offers no completions. */
  readonly assist: boolean;
  /** True while the last thing that the user did was to type in this cell. */
  readonly typing: boolean;
  readonly onChange: (value: string, at: number) => void;
  readonly onSelect: (from: number, to: number) => void;
  /** False leaves the key to the browser. */
  readonly onExit: (exit: Exit) => boolean;
}

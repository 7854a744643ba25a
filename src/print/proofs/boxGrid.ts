import { BOXES } from '../../worksheet/boxes/boxTable';
import type { Run } from '../type/flow';
import { textWidth } from '../type/measure';
import { blockOf, bottomOf, column, type Block, type Piece } from './block';
import { across, down, QUIET, words } from './ink';

export interface GridCell {
  readonly label: string;
  readonly value: readonly Run[];
}

const LABEL_SIZE = 6.5;
const LABEL_HEIGHT = 10;

/** "14 Country" */
export function boxLabel(id: string): string {
  const label = BOXES.find((box) => box.id === id)?.label ?? id;
  return /^\d+$/.test(id) && label !== id ? `${id} ${label}` : label;
}

/** Box ids in the rows of the 1968 sheet: the first ten, the dates and codes, and the rest. */
export const BOX_ROWS: readonly (readonly string[])[] = [[0, 10], [10, 18], [18]].map(([from, to]) =>
  BOXES.slice(from, to).map(({ id }) => id),
);

/** A row of labelled boxes. Each is as wide as its label needs, plus an equal share of what is left. */
export function gridRow(cells: readonly GridCell[], width: number, valueHeight: number): Block {
  const needs = cells.map(({ label }) => textWidth(label, 'regular', LABEL_SIZE));
  const spare = (width - needs.reduce((sum, need) => sum + need, 0)) / cells.length;
  const edges = needs.reduce((xs, need) => [...xs, (xs.at(-1) ?? 0) + need + spare], [0]);
  const text = cells.flatMap(({ label, value }, index): Piece[] => {
    const x = (edges[index] ?? 0) + 3;
    const room = (edges[index + 1] ?? 0) - x - 2;
    return [
      { top: 0, bottom: LABEL_HEIGHT + valueHeight, marks: [words(label, x, 8, LABEL_SIZE, 'regular', QUIET)] },
      ...column(value, { x, width: room, size: 9, leading: valueHeight, top: LABEL_HEIGHT }),
    ];
  });
  // The frame is drawn a line of type at a time, so that an overfull box can run on to the next page.
  const frame: Piece[] = [];
  const height = bottomOf(text);
  for (let top = 0, bottom = LABEL_HEIGHT + valueHeight; top < height; top = bottom, bottom += valueHeight) {
    const rules = [...(top === 0 ? [0] : []), ...(bottom >= height ? [height] : [])];
    const marks = [...edges.map((x) => down(x, top, bottom, QUIET)), ...rules.map((y) => across(0, width, y, QUIET))];
    frame.push({ top, bottom, marks });
  }
  return blockOf([...text, ...frame]);
}

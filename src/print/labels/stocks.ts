import { mm, PAPERS, type Paper } from '../page';

/** A sheet of labels, centered on its paper. Lengths are in points. */
export interface LabelSheet {
  readonly name: string;
  readonly paper: Paper;
  readonly columns: number;
  readonly rows: number;
  readonly width: number;
  readonly height: number;
  /** Between columns; rows touch. */
  readonly gutter: number;
}

const inches = (length: number): number => length * 72;

function stock(
  name: string,
  paper: Paper,
  [columns, rows]: [number, number],
  size: [number, number, number],
): LabelSheet {
  const unit = paper === 'letter' ? inches : mm;
  return { name, paper, columns, rows, width: unit(size[0]), height: unit(size[1]), gutter: unit(size[2]) };
}

export const LABEL_STOCKS = {
  '5160': stock('Avery 5160: Letter, 30 labels, 2⅝ × 1 in', 'letter', [3, 10], [2.625, 1, 0.125]),
  '5195': stock('Avery 5195: Letter, 60 labels, 1¾ × ⅔ in', 'letter', [4, 15], [1.75, 0.66, 0.3]),
  '5167': stock('Avery 5167: Letter, 80 labels, 1¾ × ½ in', 'letter', [4, 20], [1.75, 0.5, 0.3]),
  L7160: stock('Avery L7160: A4, 21 labels, 63.5 × 38.1 mm', 'a4', [3, 7], [63.5, 38.1, 2.54]),
  L7159: stock('Avery L7159: A4, 24 labels, 63.5 × 33.9 mm', 'a4', [3, 8], [63.5, 33.9, 2.54]),
  L7651: stock('Avery L7651: A4, 65 labels, 38.1 × 21.2 mm', 'a4', [5, 13], [38.1, 21.2, 2.54]),
} as const;

export type LabelStock = keyof typeof LABEL_STOCKS;

/** The top left corner of a label, counted from 0 along the rows. */
export function labelCorner(sheet: LabelSheet, index: number): { x: number; y: number } {
  const { width, height } = PAPERS[sheet.paper];
  const pitch = sheet.width + sheet.gutter;
  return {
    x: (width - sheet.columns * pitch + sheet.gutter) / 2 + (index % sheet.columns) * pitch,
    y: (height - sheet.rows * sheet.height) / 2 + Math.floor(index / sheet.columns) * sheet.height,
  };
}

import type { MarcRecord } from '../../record/record';
import { callNumberLines } from '../cardNumbers';
import { briefTitle } from '../cards/description';
import { moved, PAPERS, type Mark, type Page } from '../page';
import { spineLabel } from './spineLabel';
import { LABEL_STOCKS, labelCorner, type LabelStock } from './stocks';

export interface LabelOptions {
  readonly stock: LabelStock;
  /** The first free label of a part-used sheet, counted from 1 along the rows. */
  readonly start?: number;
  /** Told of each record that gets no label, and why. */
  readonly onSkip?: (message: string) => void;
}

/** A spine label for each record that has a call number. */
export function* labelPages(
  records: Iterable<MarcRecord>,
  { stock, start = 1, onSkip }: LabelOptions,
): Generator<Page> {
  const sheet = LABEL_STOCKS[stock];
  const count = sheet.columns * sheet.rows;
  if (!Number.isInteger(start) || start < 1 || start > count) {
    throw new RangeError(`Labels cannot start at ${start}: this sheet's are numbered 1 to ${count}.`);
  }
  const { width, height } = PAPERS[sheet.paper];
  let marks: Mark[] = [];
  let place = start - 1;
  let number = 0;
  for (const record of records) {
    number += 1;
    const lines = callNumberLines(record);
    const label = lines.length > 0 ? spineLabel(lines, sheet) : undefined;
    if (!label) {
      const cause = lines.length > 0 ? 'its call number is too long for these labels' : 'it has no call number';
      onSkip?.(`No label for record ${number} (${briefTitle(record) || 'no title'}): ${cause}.`);
      continue;
    }
    const { x, y } = labelCorner(sheet, place);
    marks.push(...moved(label, x, y));
    place = (place + 1) % count;
    if (place > 0) continue;
    yield { width, height, marks };
    marks = [];
  }
  if (marks.length > 0) yield { width, height, marks };
}

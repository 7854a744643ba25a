import type { LinePlace } from '../../record/problem';
import type { ReadLine } from '../line/readLine';
import type { Line } from '../worksheet';

export function tagPlace(line: Line): LinePlace {
  return { line: line.id, cell: 'tag', from: 0, to: line.tag.length };
}

export function wholeData(line: Line): LinePlace {
  return { line: line.id, cell: 'data', from: 0, to: line.data.length };
}

/** Where a range of a line's keyed text stands in what was typed. */
export function dataPlace({ line, keyed }: ReadLine, from: number, to: number): LinePlace {
  const at = (position: number): number => Math.min(keyed.typedAt(position), line.data.length);
  return { line: line.id, cell: 'data', from: at(from), to: at(to) };
}

import type { Range } from '@codemirror/state';
import { Decoration, Direction, type DecorationSet } from '@codemirror/view';
import type { DelimiterMark } from '../../src/worksheet/compiled';
import { opensRightToLeft } from '../rightToLeft';

const RIGHT_TO_LEFT = Decoration.line({ attributes: { dir: 'rtl' } });
const CODE = Decoration.mark({ attributes: { dir: 'ltr' }, bidiIsolate: Direction.LTR });

/** The cell's own `dir`. Left to itself the browser would pass over a line that states its direction. */
export function cellDirection(drawn: DecorationSet): 'rtl' | 'auto' {
  for (const at = drawn.iter(); at.value && at.from === 0; at.next()) if (at.value === RIGHT_TO_LEFT) return 'rtl';
  return 'auto';
}

/** A line runs the way its words do. Subfield codes and the linkage in ‡6 are Latin whatever the script, and stand apart. */
export function directionOf(text: string, marks: readonly DelimiterMark[]): Range<Decoration>[] {
  const codes = marks
    .flatMap(({ from, to, code }, index) => {
      const linkage = { from: to + 1, to: (marks[index + 1]?.from ?? text.length + 1) - 1 };
      return code === '6' ? [{ from, to }, linkage] : [{ from, to }];
    })
    .filter(({ from, to }) => from < to && to <= text.length);
  const words = codes.reduceRight((rest, { from, to }) => rest.slice(0, from) + rest.slice(to), text);
  if (!opensRightToLeft(words)) return [];
  return [RIGHT_TO_LEFT.range(0), ...codes.map(({ from, to }) => CODE.range(from, to))];
}

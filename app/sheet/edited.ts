import type { Line, Worksheet } from '../../src/worksheet/worksheet';
import { scanOf, withScan } from '../storage/scan';

export function withoutDoubt({ doubt: _doubt, ...line }: Line): Line {
  return line;
}

function readingAt({ lines }: Worksheet, index: number, span: number): string {
  return JSON.stringify(lines.slice(index, index + span).map(({ tag, data }) => [tag, data]));
}

/** A sheet after an edit. It keeps its scan, and a change to any line of a doubtful reading settles the doubt. */
export function edited(before: Worksheet, after: Worksheet): Worksheet {
  const lines = after.lines.map((line, index) => {
    const { doubt } = line;
    const was = doubt ? before.lines.findIndex((old) => old.doubt === doubt) : -1;
    const changed = doubt && was >= 0 && readingAt(before, was, doubt.span) !== readingAt(after, index, doubt.span);
    return changed ? withoutDoubt(line) : line;
  });
  return withScan({ ...after, lines }, scanOf(before));
}

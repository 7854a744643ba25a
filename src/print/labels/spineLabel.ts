import { LEADING } from '../cards/geometry';
import { fittingSize, stackMarks } from '../cards/stack';
import { mm, type Mark } from '../page';
import { textWidth } from '../type/measure';
import type { LabelSheet } from './stocks';

const LARGEST = 12;
const READABLE = 7;
const SMALLEST = 5;
/** Printers feed a little askew. */
const PADDING = { x: mm(2.5), y: mm(1.2) };

/** The lines taken so many at a time. */
function doubledUp(lines: readonly string[], each: number): string[] {
  return Array.from({ length: Math.ceil(lines.length / each) }, (_, index) =>
    lines
      .slice(index * each, (index + 1) * each)
      .reduce((text, line) => text + (/^\.\d/.test(line) || /[-/]$/.test(text) ? '' : ' ') + line),
  );
}

/**
 * A call number on one label, or nothing if it cannot be made to fit. The type shrinks first; when it would be hard
 * to read, parts share a line.
 */
export function spineLabel(lines: readonly string[], sheet: LabelSheet): Mark[] | undefined {
  const room = { width: sheet.width - 2 * PADDING.x, height: sheet.height - 2 * PADDING.y };
  const settings = [1, 2, 3, 4, 6].map((each) => {
    const set = doubledUp(lines, each);
    return { set, size: Math.min(LARGEST, fittingSize(set, 'bold', room)) };
  });
  const { set, size } =
    settings.find((setting) => setting.size >= READABLE) ??
    settings.reduce((best, setting) => (setting.size > best.size ? setting : best));
  if (size < SMALLEST) return undefined;
  // Flush left within a block that is centered, so that it lands on the spine when the label wraps round.
  const x = (sheet.width - Math.max(...set.map((line) => textWidth(line, 'bold', size)))) / 2;
  const y = (sheet.height - set.length * size * LEADING) / 2 + size * 0.92;
  return stackMarks(set, { x, y, face: 'bold', size });
}

import type { Face, Mark } from '../page';
import { textWidth } from '../type/measure';
import { LEADING } from './geometry';

/** The largest type in which these lines, one under another, go into the room. */
export function fittingSize(
  lines: readonly string[],
  face: Face,
  room: { readonly width: number; readonly height: number },
): number {
  const widest = lines.reduce((most, line) => Math.max(most, textWidth(line, face, 1)), 0);
  return Math.min(room.width / widest, room.height / (lines.length * LEADING));
}

/** Lines flush left, the first on the baseline `y`. */
export function stackMarks(
  lines: readonly string[],
  { x, y, face, size }: { readonly x: number; readonly y: number; readonly face: Face; readonly size: number },
): Mark[] {
  return lines.map((text, index) => ({ kind: 'text', x, y: y + index * size * LEADING, text, face, size }));
}

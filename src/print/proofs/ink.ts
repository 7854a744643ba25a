import type { Face, LineMark, Mark, TextMark } from '../page';
import { textWidth } from '../type/measure';

/** The white border of a form, clear of what an office printer cannot reach. */
export const MARGIN = 42;

/** Grays that survive a photocopier: one for small print, one for ruling. */
export const QUIET = 0.3;
export const FAINT = 0.65;

export function words(text: string, x: number, y: number, size: number, face: Face = 'regular', gray = 0): TextMark {
  return { kind: 'text', x, y, text, face, size, gray };
}

export function flushRight(mark: TextMark): TextMark {
  return { ...mark, x: mark.x - textWidth(mark.text, mark.face, mark.size) };
}

export function across(x1: number, x2: number, y: number, gray = FAINT, width = 0.4): LineMark {
  return { kind: 'line', x1, y1: y, x2, y2: y, gray, width };
}

export function down(x: number, y1: number, y2: number, gray = FAINT, width = 0.4): LineMark {
  return { kind: 'line', x1: x, y1, x2: x, y2, gray, width };
}

/** Labels, each with a rule to write on, ending at `right`. */
export function blanksToFill(labels: readonly string[], right: number, y: number, length: number): Mark[] {
  let end = right;
  return labels
    .toReversed()
    .map((text) => {
      const label = flushRight(words(text, end - length - 3, y, 7.5, 'regular', QUIET));
      const rule = across(end - length, end, y + 1, QUIET);
      end = label.x - 9;
      return [label, rule];
    })
    .reverse()
    .flat();
}

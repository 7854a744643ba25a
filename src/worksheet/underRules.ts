import { CONTENT_LETTERS } from '../crosswalk/contents';
import type { Rules } from '../record/format';
import type { Worksheet } from './worksheet';

const COPYRIGHT_DATE: Readonly<Record<Rules, string>> = { marc2: 'C', marc21: 'T' };

/** A letter with no counterpart is left out, since it would mean something else. */
function contentsUnder(letters: string, rules: Rules): string {
  const [from, to] = rules === 'marc21' ? [0, 1] : [1, 0];
  const crossed = [...letters.toLowerCase()].map(
    (letter) => CONTENT_LETTERS.find((pair) => pair[from] === letter)?.[to],
  );
  return crossed.sort().join('').toUpperCase();
}

/** The same lines under other rules. Two boxes use different letters there, and keep their meaning. */
export function underRules(sheet: Worksheet, rules: Rules): Worksheet {
  if (rules === sheet.rules) return sheet;
  const boxes = { ...sheet.boxes };
  if (boxes[11]?.trim().toUpperCase() === COPYRIGHT_DATE[sheet.rules]) boxes[11] = COPYRIGHT_DATE[rules];
  if (boxes[17] && boxes[17].trim() !== '-') boxes[17] = contentsUnder(boxes[17], rules);
  return { ...sheet, rules, boxes };
}

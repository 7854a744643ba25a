import type { Rules } from '../record/format';
import { parseWorksheetText } from '../worksheet/text';
import type { Worksheet } from '../worksheet/worksheet';

/** An exercise's worksheet text as one sheet, whatever blank lines it has. */
export function sheetFromText(text: string | undefined, rules: Rules): Worksheet {
  const sheets = parseWorksheetText(text ?? '', rules).map(({ sheet }) => sheet);
  return {
    rules,
    lines: sheets.flatMap(({ lines }) => lines),
    boxes: Object.fromEntries(sheets.flatMap(({ boxes }) => Object.entries(boxes))),
  };
}

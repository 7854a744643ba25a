import { writeWorksheetText } from '../../src/worksheet/text';
import type { Worksheet } from '../../src/worksheet/worksheet';
import type { StoredSheet } from '../storage/rows';

type Dated = Pick<StoredSheet, 'worksheet' | 'entered'>;

/** In worksheet text the date entered goes in its box, or the sheet would be dated anew on import. */
export function datedWorksheet({ worksheet, entered }: Dated): Worksheet {
  const dated = worksheet.boxes.entered?.trim() || worksheet.imported;
  return dated ? worksheet : { ...worksheet, boxes: { ...worksheet.boxes, entered } };
}

export function sheetText(sheet: Dated): string {
  return writeWorksheetText([datedWorksheet(sheet)]);
}

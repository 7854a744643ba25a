import { writeWorksheetText } from '../../src/worksheet/text';
import type { StoredSheet } from '../storage/rows';

/** A sheet as worksheet text. The date entered goes in its box, or the sheet would be dated anew on import. */
export function sheetText({ worksheet, entered }: Pick<StoredSheet, 'worksheet' | 'entered'>): string {
  const dated = worksheet.boxes.entered?.trim() || worksheet.imported;
  return writeWorksheetText([dated ? worksheet : { ...worksheet, boxes: { ...worksheet.boxes, entered } }]);
}

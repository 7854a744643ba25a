import type { Rules } from '../record/format';
import type { Loss } from './loss';

/** Of a compiled sheet, only its boxes matter here. */
interface BoxesRead {
  readonly boxes: Readonly<Record<string, { readonly value: string; readonly derived: boolean }>>;
}

export const MAIN_ENTRY_IN_BODY = 'Box 5, main entry in body';
export const PUBLISHER_IS_MAIN_ENTRY = 'Box 19, publisher is main entry';

const IN_NO_FORMAT = { 10: 'Box 10, subject area', 18: 'Box 18, publisher' };
const UNPLACED: Record<Rules, Readonly<Record<string, string>>> = {
  marc2: IN_NO_FORMAT,
  marc21: { ...IN_NO_FORMAT, 5: MAIN_ENTRY_IN_BODY, 19: PUBLISHER_IS_MAIN_ENTRY },
};

/** The filled boxes that never reach the sheet's own record. */
export function sheetLosses(sheet: { readonly rules: Rules }, { boxes }: BoxesRead): Loss[] {
  return Object.entries(UNPLACED[sheet.rules]).flatMap(([id, what]) => {
    const box = boxes[id];
    return box?.value && !box.derived ? { tag: 'FFD', what, detail: box.value } : [];
  });
}

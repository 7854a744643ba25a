import type { MarcRecord } from '../record/record';
import { blankPages } from './blank/blankPages';
import { cribPages } from './blank/cribPage';
import { cardPages } from './cards/cardPages';
import { labelPages } from './labels/labelPages';
import type { Page } from './page';
import type { PrintSheet } from './printSheet';
import { proofPages } from './proofs/proofPages';

/** Which document to print, with that document's own options. */
export type PrintOptions =
  | ({ readonly what: 'proofs' } & Parameters<typeof proofPages>[1])
  | ({ readonly what: 'cards' } & Parameters<typeof cardPages>[1])
  | ({ readonly what: 'labels' } & Parameters<typeof labelPages>[1])
  | ({ readonly what: 'worksheets' } & Parameters<typeof blankPages>[0])
  | ({ readonly what: 'crib' } & Parameters<typeof cribPages>[0]);

function* recordsOf(sheets: Iterable<PrintSheet>): Generator<MarcRecord> {
  for (const sheet of sheets) yield sheet.compiled.record;
}

/** A document's pages, each made when it is asked for. Blank worksheets and the crib take no sheets. */
export function layOut(sheets: Iterable<PrintSheet>, options: PrintOptions): Iterable<Page> {
  switch (options.what) {
    case 'proofs':
      return proofPages(sheets, options);
    case 'cards':
      return cardPages(recordsOf(sheets), options);
    case 'labels':
      return labelPages(recordsOf(sheets), options);
    case 'worksheets':
      return blankPages(options);
    case 'crib':
      return cribPages(options);
  }
}

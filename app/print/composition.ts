import { layOut, type PrintOptions } from '../../src/print/documents';
import type { Page } from '../../src/print/page';
import type { PrintSheet } from '../../src/print/printSheet';
import type { StoredSheet } from '../storage/rows';
import { compileStored } from '../storage/summarize';
import { createPager } from './pager';
import { cautionOn, type Caution } from './survey';

/** Some sheets laid out as one document. */
export interface Composition {
  readonly pageAt: (index: number) => Page | undefined;
  /** The sheets that get no label, by id, among those laid out so far. */
  readonly skipped: ReadonlyMap<string, Caution>;
}

export function createComposition(
  sheets: readonly StoredSheet[],
  options: PrintOptions,
  batchName: string,
): Composition {
  const skipped = new Map<string, Caution>();
  let current: StoredSheet | undefined;

  function* printSheets(): Generator<PrintSheet> {
    for (current of sheets) {
      const { worksheet, number, proofedAs } = current;
      yield { worksheet, number, proofedAs, batchName, compiled: compileStored(current) };
    }
  }

  // The layout counts records from 1, where the user knows sheets by their numbers.
  function onSkip(message: string): void {
    if (current) skipped.set(current.id, cautionOn(current, message.replace(/record \d+/, `sheet ${current.number}`)));
  }

  const pages = (): Iterable<Page> =>
    layOut(printSheets(), options.what === 'labels' ? { ...options, onSkip } : options);
  return { pageAt: createPager(pages), skipped };
}

import type { LineReading } from '../../src/worksheet/compiled';
import type { Line } from '../../src/worksheet/worksheet';
import { sheetStore } from '../batches/workspace';
import type * as Connecting from './completer';

const MAY_COMPLETE = /^(?:[14678]|26[04])/;

// Kept, because each import() searches the page for what to preload, and this runs at every key.
let loaded: typeof Connecting | undefined;

/** Names, publishers and subjects from the stored sheets and heading lists. The index is begun, in a worker, at the first key typed. */
export async function completions(line: Line, reading: LineReading, textBefore: string): Promise<string[]> {
  loaded ??= await import('./completer');
  const completer = loaded.completer();
  // In the middle of a line the typist is correcting it.
  if (textBefore !== line.data || !MAY_COMPLETE.test(reading.numeric)) return [];
  return completer.call((worker) => worker.complete(line.tag, textBefore, sheetStore.getState().sheet.rules));
}

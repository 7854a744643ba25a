import type { LineReading } from '../../src/worksheet/compiled';
import type { Line } from '../../src/worksheet/worksheet';
import { sheetStore } from '../batches/workspace';

/** Names, publishers and subjects from the stored sheets and heading lists. The index is begun, in a worker, at the first key typed. */
export async function completions(line: Line, reading: LineReading, textBefore: string): Promise<string[]> {
  const completer = (await import('./completer')).completer();
  // In the middle of a line the typist is correcting it.
  if (textBefore !== line.data || !reading.numeric) return [];
  return completer.call((worker) => worker.complete(line.tag, textBefore, sheetStore.getState().sheet.rules));
}

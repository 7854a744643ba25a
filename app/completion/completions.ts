import type { Remote } from 'comlink';
import type { LineReading } from '../../src/worksheet/compiled';
import type { Line } from '../../src/worksheet/worksheet';
import { sheetStore, useWorkspace } from '../batches/workspace';
import type { Completer } from './worker';

let started: Promise<{ completer: Remote<Completer> }> | undefined;

async function start(): Promise<{ completer: Remote<Completer> }> {
  const { wrap } = await import('comlink');
  const completer = wrap<Completer>(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
  const tell = (): void => void completer.sheetOpened(useWorkspace.getState().sheet?.id ?? '');
  useWorkspace.subscribe(({ sheet }, before) => sheet?.id !== before.sheet?.id && tell());
  tell();
  return { completer };
}

/** Names, publishers and subjects from the stored sheets. The index is begun, in a worker, at the first key typed. */
export async function completions(line: Line, reading: LineReading, textBefore: string): Promise<string[]> {
  const { completer } = await (started ??= start());
  // In the middle of a line the typist is correcting it.
  if (textBefore !== line.data || !reading.numeric) return [];
  return completer.complete(line.tag, textBefore, sheetStore.getState().sheet.rules);
}

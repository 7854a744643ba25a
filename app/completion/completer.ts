import { useWorkspace } from '../batches/workspace';
import { connect, type Connection } from '../batchwork/connect';
import type { Completer } from './worker';

let started: Connection<Completer> | undefined;

function start(): Connection<Completer> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  // One that did not load would never answer, so the next question starts another.
  worker.addEventListener('error', () => (started = undefined));
  return connect<Completer>(worker);
}

function tellOpenSheet(): void {
  started?.call((worker) => worker.sheetOpened(useWorkspace.getState().sheet?.id ?? '')).catch(() => undefined);
}

useWorkspace.subscribe(({ sheet }, before) => sheet?.id !== before.sheet?.id && tellOpenSheet());

/** The worker that knows the headings keyed so far. */
export function completer(): Connection<Completer> {
  if (started) return started;
  started = start();
  tellOpenSheet();
  return started;
}

import { wrap } from 'comlink';
import type { Reader, Reading } from './worker';

export interface Ocr {
  /**
   * Reads one PNG or JPEG; the text is empty if it has no legible type.
   * A bad image rejects with a message for the user, and the next can still be read.
   */
  read(image: Blob): Promise<Reading>;
  /** Ends the work at once and frees its memory. Readings under way reject. */
  stop(): void;
}

const NOT_LOADED = 'The text reader could not be loaded. It needs a connection to this site the first time it is used.';

/** Loads the text reader, about 7 MB, from the site's own ocr/ folder. */
export async function startOcr(): Promise<Ocr> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const reader = wrap<Reader>(worker);
  let fail: (error: Error) => void;
  // A worker that has ended never answers, so each call races against this.
  const ended = new Promise<never>((_, reject) => (fail = reject));
  const end = (why: string): void => {
    worker.terminate();
    fail(new Error(why));
  };
  worker.addEventListener('error', () => end(NOT_LOADED));

  try {
    await Promise.race([reader.load(new URL('ocr', document.baseURI).href), ended]);
  } catch (cause) {
    worker.terminate();
    throw new Error(NOT_LOADED, { cause });
  }
  return {
    read: (image) => Promise.race([ended, reader.read(image)]),
    stop: () => end('Reading was stopped.'),
  };
}

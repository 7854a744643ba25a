import { useEffect } from 'react';
import { notify } from '../shell/notices';

type Take = (files: File[]) => void;
let taker: Take | undefined;

// Listens from the start, so as to be ahead of the importer: a file dropped on training must never reach a real batch.
for (const type of ['dragover', 'drop'] as const) {
  const onDrag = (event: DragEvent): void => {
    if (!location.hash.startsWith('#/training') || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (type !== 'drop') return;
    if (taker) taker([...event.dataTransfer.files]);
    else notify('To open a trainer’s set, give your name and drop the file on the course page.');
  };
  window.addEventListener(type, onDrag, true);
}

/** Takes the files dropped on a page of training, for as long as that page is shown. */
export function useDrops(take: Take): void {
  useEffect(() => {
    taker = take;
    return () => (taker = undefined);
  }, [take]);
}

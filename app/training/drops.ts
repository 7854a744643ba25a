import { useEffect } from 'react';

// The trainer's page takes its own drops.
const LEARNERS_PAGES = /^#\/training(?!\/trainer)/;

type Take = (files: File[]) => void;
let taker: Take | undefined;

// Listens from the start, so as to be ahead of the importer: a file dropped on training must never reach a real batch.
for (const type of ['dragover', 'drop'] as const) {
  const onDrag = (event: DragEvent): void => {
    if (!LEARNERS_PAGES.test(location.hash) || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (!taker) event.dataTransfer.dropEffect = 'none';
    else if (type === 'drop') taker([...event.dataTransfer.files]);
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

import { useEffect } from 'react';
import { notify } from '../shell/notices';

type Take = (files: File[]) => void;
let taker: Take | undefined;

export function giveToPage(files: File[]): void {
  if (taker) taker(files);
  else notify('To open a trainer’s set, give your name and go to the course page.');
}

/** Takes the files dropped or chosen on a page of training, for as long as that page is shown. */
export function useDrops(take: Take): void {
  useEffect(() => {
    taker = take;
    return () => (taker = undefined);
  }, [take]);
}

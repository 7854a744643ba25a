import { useEffect, useState } from 'react';
import { sheetStore } from '../batches/workspace';
import type { SheetState } from '../sheet/sheetStore';

export const whole = (state: SheetState): SheetState => state;

/** A part of the open sheet, taken once the typed letter is on the screen. `select` must keep its identity. */
export function useAfterPaint<T>(select: (state: SheetState) => T): T {
  const [part, setPart] = useState(() => select(sheetStore.getState()));
  useEffect(() => {
    let frame: number | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    function take(): void {
      frame = undefined;
      setPart(select(sheetStore.getState()));
    }
    function follow(): void {
      // A timer set in a frame's callback runs after that frame's paint.
      frame ??= requestAnimationFrame(() => (timer = setTimeout(take)));
    }
    follow();
    const unsubscribe = sheetStore.subscribe(follow);
    return () => {
      unsubscribe();
      cancelAnimationFrame(frame ?? 0);
      clearTimeout(timer);
    };
  }, [select]);
  return part;
}

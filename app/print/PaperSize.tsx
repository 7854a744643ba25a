import { useLayoutEffect } from 'react';
import { scriptedStyle } from '../styles/scriptedStyle';

/** Tells the print dialog the paper's size, in points. */
export function PaperSize({ width, height }: { readonly width: number; readonly height: number }): null {
  useLayoutEffect(() => {
    const style = scriptedStyle(`@page { size: ${width}pt ${height}pt; margin: 0; }`);
    return () => style.remove();
  }, [width, height]);
  return null;
}

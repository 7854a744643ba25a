import type { ReactElement } from 'react';
import styles from './scans.module.css';
import type { ShownScan } from './useScan';

interface ScanImageProps {
  readonly scan: ShownScan;
  readonly name: string;
  /** 1 fits the whole card in its window. */
  readonly zoom: number;
}

/** The image, in a frame of the shape that it has once turned, so that all of it can be scrolled to. */
export function ScanImage({ scan: { url, shape, turned }, name, zoom }: ScanImageProps): ReactElement {
  if (!url) return <p role="alert">This scan is missing or damaged in storage. The sheet is not affected.</p>;
  const sideways = Math.round(turned / 90) % 2 !== 0;
  const aspectRatio = sideways ? 1 / shape : shape;
  return (
    <div
      className={styles.frame}
      style={{ aspectRatio, width: `calc(${zoom} * min(100cqw, ${aspectRatio * 100}cqh))` }}
    >
      <img
        src={url}
        alt={`Scan of the card, ${name}`}
        draggable={false}
        style={{ width: `${sideways ? shape * 100 : 100}%`, rotate: `${turned}deg` }}
      />
    </div>
  );
}

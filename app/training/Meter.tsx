import type { ReactElement } from 'react';
import styles from './training.module.css';

/** Never rounds a near miss up to full marks. */
export function percent(share: number): string {
  return `${share < 1 ? Math.min(Math.round(share * 100), 99) : 100}%`;
}

/** A bar for the eye. The figure stands beside it in words. */
export function Meter({ share }: { readonly share: number }): ReactElement {
  return (
    <span className={styles.meter} aria-hidden="true">
      <span style={{ width: percent(share) }} />
    </span>
  );
}

import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import styles from './training.module.css';

interface PageProps {
  readonly title: string;
  /** A few words over the title. */
  readonly kicker?: string;
  readonly lead?: string;
  readonly children: ReactNode;
}

/** A page of training. Its title takes the focus, unless a field on it has. */
export function Page({ title, kicker, lead, children }: PageProps): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.closest('main')?.scrollTo(0, 0);
    if (!document.activeElement?.matches('input')) heading.current?.focus({ preventScroll: true });
  }, [title]);
  return (
    <div className={styles.page}>
      <div>
        {kicker && <p className={styles.kicker}>{kicker}</p>}
        <h2 ref={heading} tabIndex={-1}>
          {title}
        </h2>
        {lead && <p className={styles.lead}>{lead}</p>}
      </div>
      {children}
    </div>
  );
}

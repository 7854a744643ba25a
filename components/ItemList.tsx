import { useState, type ReactElement, type ReactNode } from 'react';
import { Button } from './Button';
import styles from './ItemList.module.css';

const PAGE = 100;

interface ItemListProps<T> {
  readonly label: string;
  readonly items: readonly T[];
  /** A row: its words, then a button if it has one. */
  readonly children: (item: T) => ReactNode;
}

/** A ruled list for a dialog. A long one is shown a page at a time. */
export function ItemList<T>({ label, items, children }: ItemListProps<T>): ReactElement {
  const [shown, setShown] = useState(PAGE);
  return (
    <ul className={styles.list} aria-label={label} tabIndex={0}>
      {items.slice(0, shown).map((item, index) => (
        <li key={index}>{children(item)}</li>
      ))}
      {items.length > shown && (
        <li>
          <span>and {(items.length - shown).toLocaleString('en')} more</span>
          <Button small onClick={() => setShown(shown * 2)}>
            Show more
          </Button>
        </li>
      )}
    </ul>
  );
}

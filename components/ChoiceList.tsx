import type { ReactElement } from 'react';
import styles from './ChoiceList.module.css';
import type { Choices } from './useChoices';

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

/** Hangs under its parent, and shows while the focus is in that parent. */
export function ChoiceList({
  choices,
  label,
}: {
  readonly choices: Choices;
  readonly label: string;
}): ReactElement | null {
  const { id, shown, active, pick } = choices;
  if (shown.length === 0) return null;
  return (
    <ul
      id={id}
      ref={bringIntoView}
      role="listbox"
      aria-label={label}
      className={styles.list}
      onMouseDown={(event) => event.preventDefault()}
    >
      {shown.map((choice, index) => (
        <li
          key={index}
          id={`${id}-${index}`}
          role="option"
          aria-selected={index === active}
          onClick={() => pick(choice)}
        >
          <span dir="auto" className={choice.meaning === undefined ? styles.words : styles.code}>
            {choice.text}
          </span>{' '}
          <span className={styles.meaning}>{choice.meaning}</span> <span className={styles.aside}>{choice.aside}</span>
        </li>
      ))}
    </ul>
  );
}

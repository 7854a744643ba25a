import type { ReactElement } from 'react';
import type { Box } from '../../src/worksheet/boxes/boxTable';
import { reveal } from '../reveal';
import type { Choices } from './choices';
import styles from './PickList.module.css';

interface PickListProps {
  readonly id: string;
  readonly box: Box;
  readonly choices: Choices;
  readonly codes: readonly string[];
  readonly active?: string;
  readonly isChosen: (code: string) => boolean;
  readonly onPick: (code: string) => void;
}

/** Opens toward the side that has more room. */
function place(list: HTMLElement | null): void {
  const cell = list?.offsetParent?.getBoundingClientRect();
  const grid = list?.closest('[data-boxes]')?.getBoundingClientRect();
  if (!list || !cell || !grid) return;
  list.toggleAttribute('data-above', cell.top > window.innerHeight - cell.bottom);
  list.toggleAttribute('data-leftward', cell.left + list.offsetWidth > grid.right);
}

export function PickList({ id, box, choices, codes, active, isChosen, onPick }: PickListProps): ReactElement {
  return (
    <ul
      id={id}
      ref={place}
      role="listbox"
      aria-label={box.label}
      aria-multiselectable={box.kind === 'codes'}
      tabIndex={-1}
      className={styles.list}
      onMouseDown={(event) => event.preventDefault()}
    >
      {codes.map((code) => (
        <li
          key={code}
          id={`${id}-${code}`}
          ref={code === active ? reveal : undefined}
          role="option"
          aria-selected={isChosen(code)}
          data-active={code === active || undefined}
          onClick={() => onPick(code)}
        >
          <b>{code.toUpperCase()}</b> {choices.get(code)}
        </li>
      ))}
    </ul>
  );
}

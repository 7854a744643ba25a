import { memo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { Box } from '../../src/worksheet/boxes/boxTable';
import styles from '../Boxes.module.css';

const ENDS_THE_NUMBER = ['Enter', 'Tab', ' ', '='];

function findBox(boxes: readonly Box[], text: string): Box | undefined {
  const wanted = text.trim().toLowerCase();
  if (!wanted) return undefined;
  return (
    boxes.find(({ id }) => id.toLowerCase() === wanted) ??
    boxes.find(({ label }) => label.toLowerCase().startsWith(wanted))
  );
}

/** Reached by # from any box, so that `#14=NYU` fills box 14. It stays out of the way of Tab. */
export const GoToBox = memo(function GoToBox(props: {
  readonly id: string;
  readonly boxes: readonly Box[];
}): ReactElement {
  const [text, setText] = useState('');
  const cameFrom = useRef<HTMLElement>(null);
  const box = findBox(props.boxes, text);
  const unknown = text !== '' && !box;

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const leaves = event.key === 'Escape';
    if (!leaves && !(ENDS_THE_NUMBER.includes(event.key) && (box || event.key !== 'Tab'))) return;
    event.preventDefault();
    event.stopPropagation();
    if (leaves) cameFrom.current?.focus();
    else if (box)
      event.currentTarget.closest('[data-boxes]')?.querySelector<HTMLElement>(`[data-box="${box.id}"]`)?.focus();
  }

  return (
    <div className={styles.goTo}>
      <span role="status">{unknown ? 'No such box' : box && `Enter: ${box.label}`}</span>
      <label htmlFor={props.id} className={text ? 'visually-hidden' : undefined}>
        Go to box
      </label>
      <input
        id={props.id}
        tabIndex={-1}
        placeholder="#"
        autoComplete="off"
        aria-invalid={unknown}
        value={text}
        onChange={(event) => setText(event.target.value.replace('#', ''))}
        onFocus={({ relatedTarget }) =>
          (cameFrom.current = relatedTarget instanceof HTMLElement ? relatedTarget : null)
        }
        onBlur={() => setText('')}
        onKeyDown={onKeyDown}
      />
    </div>
  );
});

import { useId, useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { MarcRecord } from '../../src/record/record';
import { materialOf } from '../../src/rules/marc21/positions';
import { boxesFor } from '../../src/worksheet/boxes/boxTable';
import { furtherBoxes, POSITION_ID } from '../../src/worksheet/boxes/positionBoxes';
import { BOOK_BOXES } from '../../src/worksheet/boxes/positions';
import { Boxes, type BoxesProps } from '../Boxes';
import styles from '../Boxes.module.css';

interface Marc21BoxesProps extends BoxesProps {
  /** The leader and the fixed fields, which say what each position means and holds. */
  readonly record: MarcRecord;
}

/** The numbered boxes, and behind "More codes" every other position of the leader, 008, 006 and 007. */
export function Marc21Boxes({ record, ...props }: Marc21BoxesProps): ReactElement {
  const { typed, problems } = props;
  const id = useId();
  const isBook = materialOf(record.leader) === 'books';
  const numbered = useMemo(
    () => boxesFor('marc21').filter((box) => isBook || !BOOK_BOXES.has(box.id) || box.id in typed),
    [isBook, typed],
  );
  const further = useMemo(() => furtherBoxes(record, (box) => box in typed), [record, typed]);
  const boxes = useMemo(() => further.map(({ box }) => box), [further]);
  const readings = Object.fromEntries(further.map(({ box, value }) => [box.id, { value, derived: true }]));

  // It opens by itself for what must be seen, and then stays open: emptying a box must not take it away.
  const faulty = problems.some(({ place }) => place && 'box' in place && POSITION_ID.test(place.box));
  const needed = !isBook || faulty || boxes.some((box) => typed[box.id]);
  const [open, setOpen] = useState(needed);
  const [wasNeeded, setWasNeeded] = useState(needed);
  if (needed !== wasNeeded) {
    setWasNeeded(needed);
    if (needed) setOpen(true);
  }
  const shown = open || faulty;

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key !== 'ArrowUp' || event.defaultPrevented) return;
    event.preventDefault();
    event.currentTarget.parentElement?.querySelector<HTMLElement>('[data-box=entered]')?.focus();
  }

  return (
    <>
      <Boxes {...props} boxes={numbered} />
      <div onKeyDown={onKeyDown}>
        <button
          type="button"
          className={styles.more}
          aria-expanded={shown}
          aria-controls={id}
          onClick={() => setOpen(!shown)}
        >
          More codes <span>Leader, 008, 006 and 007</span>
        </button>
        <div id={id} className={styles.further}>
          {shown && <Boxes {...props} boxes={boxes} readings={readings} label="More codes" />}
        </div>
      </div>
    </>
  );
}

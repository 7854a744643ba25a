import { useId, useState, type FocusEvent, type KeyboardEvent, type ReactElement } from 'react';
import type { Rules } from '../src/record/format';
import type { Problem } from '../src/record/problem';
import { boxesFor, type Box } from '../src/worksheet/boxes/boxTable';
import type { Compiled } from '../src/worksheet/compiled';
import type { Boxes as TypedBoxes } from '../src/worksheet/worksheet';
import styles from './Boxes.module.css';
import { BoxCell } from './boxes/BoxCell';
import { moveByKey } from './boxes/boxKeys';
import { GoToBox } from './boxes/GoToBox';
import { useBoxForm } from './boxes/useBoxForm';
import { bySeverity } from './bySeverity';

export interface BoxesProps {
  readonly rules: Rules;
  readonly typed: TypedBoxes;
  readonly readings: Compiled['boxes'];
  readonly problems: readonly Problem[];
  readonly onChange: (id: string, value: string) => void;
  readonly onFocusBox?: (id: string) => void;
  /** False hides the derived values, for someone who is to work them out. */
  readonly assist?: boolean;
  /** The boxes to draw, when they are not the twenty and the leader's. */
  readonly boxes?: readonly Box[];
  readonly label?: string;
}

const KEYS: Record<Box['kind'], string> = {
  flag: 'X or Space for yes, - for no.',
  code: 'Type a code or a name; Space lists them.',
  codes: 'Type codes or a name; Space lists them.',
  year: 'Four digits, or - for none.',
  date: 'Year, month and day: 1968-01-15.',
  text: 'Optional.',
};

/** The numbered boxes at the foot of a sheet. Each control carries its box's id in `data-box`. */
export function Boxes(props: BoxesProps): ReactElement {
  const { rules, typed, readings, problems, onChange, onFocusBox, assist = true } = props;
  const { boxes = boxesFor(rules), label = 'Numbered boxes' } = props;
  const { form, prompts, load, report } = useBoxForm(boxes, typed, onChange);
  const [focused, setFocused] = useState<Box>();
  const goToId = useId();

  const faults = bySeverity(problems.filter(({ severity, place }) => severity !== 'note' && place && 'box' in place));
  const faultIn = (box?: Box): Problem | undefined =>
    faults.find(({ place }) => place && 'box' in place && place.box === box?.id);

  function onFocus({ target }: FocusEvent<HTMLElement>): void {
    const box = boxes.find(({ id }) => id === target.dataset.box);
    setFocused(box);
    load();
    if (box) onFocusBox?.(box.id);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.defaultPrevented) return;
    if (event.key !== '#') return moveByKey(event);
    event.preventDefault();
    document.getElementById(goToId)?.focus();
  }

  return (
    <div role="group" aria-label={label} className={styles.boxes} data-boxes>
      {form}
      <div className={styles.grid} onFocus={onFocus} onBlur={() => setFocused(undefined)} onKeyDown={onKeyDown}>
        {boxes.map((box) => {
          const reading = readings[box.id];
          const fault = faultIn(box);
          return (
            <BoxCell
              key={box.id}
              box={box}
              rules={rules}
              value={typed[box.id] ?? ''}
              prompt={prompts[box.id]}
              derived={assist && reading?.derived ? reading.value : ''}
              severity={fault?.severity}
              message={fault?.message}
              onChange={report}
            />
          );
        })}
      </div>
      <div className={styles.foot}>
        <p className={styles.hint}>
          {focused &&
            `${focused.id.includes('/') && focused.kind === 'text' ? focused.help : KEYS[focused.kind]} Arrows move.`}
          {!focused && assist && (
            <>
              <span className={styles.sample}>Dotted</span> values are derived. Type over one to change it.
            </>
          )}
        </p>
        <GoToBox id={goToId} boxes={boxes} />
      </div>
    </div>
  );
}

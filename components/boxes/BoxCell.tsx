import { memo, useId, type ComponentProps, type ReactElement } from 'react';
import type { Rules } from '../../src/record/format';
import type { Severity } from '../../src/record/problem';
import { boxChoices, type Box } from '../../src/worksheet/boxes/boxTable';
import styles from './BoxCell.module.css';
import { namesOf } from './choices';
import { FlagInput } from './FlagInput';
import { PickInput } from './PickInput';
import type { OnBoxChange } from './useBoxForm';

interface BoxCellProps {
  readonly box: Box;
  readonly rules: Rules;
  readonly value: string;
  /** Stands in for the caption while the value is half typed. */
  readonly prompt?: string;
  /** What the box stands for while it is empty. */
  readonly derived: string;
  readonly severity?: Severity;
  readonly message?: string;
  readonly onChange: OnBoxChange;
}

export const BoxCell = memo(function BoxCell(props: BoxCellProps): ReactElement {
  const { box, rules, value, prompt, severity, message, onChange } = props;
  const id = useId();
  const choices = boxChoices(box, rules);
  const derived = value ? '' : box.kind === 'text' ? props.derived : props.derived.toUpperCase();
  const shown = value || derived;
  const meaning =
    value === '-' && !choices?.has('-') ? 'none' : choices && namesOf(shown, choices, box.kind === 'codes');
  const caption = box.kind === 'flag' ? undefined : (prompt ?? meaning);

  function set(text: string): void {
    onChange(box.id, text);
  }

  const input: ComponentProps<'input'> & { 'data-box': string } = {
    id,
    'data-box': box.id,
    className: styles.input,
    placeholder: derived,
    autoComplete: 'off',
    spellCheck: false,
    style: box.kind === 'flag' ? undefined : { width: `calc(${Math.max(shown.length, 1)}ch + 2px)` },
    'aria-invalid': severity === 'error',
    'aria-describedby': `${id}-about`,
    onFocus: (event) => event.target.select(),
  };

  return (
    <div
      className={styles.cell}
      data-kind={box.kind}
      data-severity={severity}
      data-derived={derived ? '' : undefined}
      title={message ?? caption}
    >
      <label htmlFor={id} className={styles.label}>
        {/\d/.test(box.id) && <b>{box.id} </b>}
        {box.label}
      </label>
      <div className={styles.entry}>
        {box.kind === 'flag' && <FlagInput input={input} value={value} derived={derived} onChange={set} />}
        {choices && <PickInput input={input} box={box} choices={choices} value={value} onChange={set} />}
        {box.kind !== 'flag' && !choices && (
          <input {...input} value={value} onChange={(event) => set(event.target.value)} />
        )}
        {caption && <span className={styles.caption}>{caption}</span>}
      </div>
      {severity && (
        <span className={styles.mark} aria-hidden="true">
          {severity === 'error' ? '!' : '?'}
        </span>
      )}
      <span id={`${id}-about`} hidden>
        {[derived && `Derived: ${derived}`, caption, message].filter(Boolean).join('. ')}
      </span>
    </div>
  );
});

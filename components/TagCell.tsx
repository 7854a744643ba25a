import { useMemo, type KeyboardEvent, type ReactElement, type SyntheticEvent } from 'react';
import type { Rules } from '../src/record/format';
import { isKnownTag, suggestTags } from '../src/worksheet/suggestTags';
import { bySeverity } from './bySeverity';
import type { CellProps, Exit } from './cellProps';
import { ChoiceList } from './ChoiceList';
import styles from './TagCell.module.css';
import { isPlainKey, useChoices, type Choice } from './useChoices';

const MOST_CHOICES = 8;

function tagChoices(query: string, rules: Rules): Choice[] {
  return suggestTags(query, rules)
    .slice(0, MOST_CHOICES)
    .map(({ tag, meaning, numeric }) => ({ text: tag, meaning, aside: numeric === tag ? undefined : numeric }));
}

function exitFor({ key, shiftKey, repeat, currentTarget: input }: KeyboardEvent<HTMLInputElement>): Exit | undefined {
  if (key === 'Tab') return shiftKey ? 'previous' : 'next';
  if (shiftKey) return undefined;
  if (key === 'Enter') return 'on';
  if (key === 'ArrowUp') return 'up';
  if (key === 'ArrowDown') return 'down';
  if (key === 'ArrowRight' && input.selectionStart === input.value.length) return 'right';
  // A Backspace held down must not run on into the line above.
  return key === 'Backspace' && !input.value && !repeat ? 'erase' : undefined;
}

/** A line's tag, with what it means. It completes from a mnemonic, a number or plain words. */
export function TagCell({ rules, ...cell }: CellProps & { readonly rules: Rules }): ReactElement {
  const { value, reading, onChange, onSelect, onExit } = cell;
  const offering = cell.assist && cell.typing && value.trim() !== '';
  const offered = useMemo(() => (offering ? tagChoices(value, rules) : []), [offering, value, rules]);
  const known = isKnownTag(value, rules);
  const complete = known || /^\s*\d{3}/.test(value);
  const choices = useChoices({
    choices: complete && offered.length === 1 ? [] : offered,
    query: value,
    firstIsActive: !complete,
    pick({ text }) {
      onChange(text, text.length);
      onExit('next');
    },
  });

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (!isPlainKey(event)) return;
    const exit = exitFor(event);
    if (choices.takeKey(event) || (exit && onExit(exit))) event.preventDefault();
  }
  function reportSelection({ currentTarget: input }: SyntheticEvent<HTMLInputElement>): void {
    onSelect(input.selectionStart ?? 0, input.selectionEnd ?? 0);
  }

  const severity = bySeverity(cell.problems)[0]?.severity;
  const open = choices.shown.length > 0;
  return (
    <div className={styles.cell}>
      <input
        className={styles.tag}
        value={value}
        role="combobox"
        aria-label={cell.label}
        aria-describedby={`${choices.id}-meaning ${cell.describedBy}`}
        aria-invalid={severity === 'error'}
        aria-autocomplete="list"
        aria-expanded={open}
        aria-controls={open ? choices.id : undefined}
        aria-activedescendant={choices.activeId}
        data-cell="tag"
        data-problem={severity}
        data-capitals={(known ? reading.mnemonic : /^[a-z]{1,3}$/i.test(value)) || undefined}
        placeholder="tag"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        onChange={({ target }) => onChange(target.value, target.selectionStart ?? target.value.length)}
        onFocus={reportSelection}
        onSelect={reportSelection}
        onKeyDown={onKeyDown}
      />
      <span id={`${choices.id}-meaning`} className={styles.reading}>
        <span className={styles.meaning} title={reading.meaning}>
          {reading.meaning}
        </span>{' '}
        <span
          className={styles.numeric}
          data-inferred={reading.inferred || undefined}
          title={reading.inferred ? 'Partly inferred' : undefined}
        >
          {reading.numeric}
          {reading.inferred && <span className="visually-hidden"> (partly inferred)</span>}
        </span>
      </span>
      <ChoiceList choices={choices} label="Tags" />
    </div>
  );
}

import { useId, useState, type ComponentProps, type KeyboardEvent, type ReactElement } from 'react';
import type { Box } from '../../src/worksheet/boxes/boxTable';
import { isPlainKey } from '../useChoices';
import { isAllSelected } from './boxKeys';
import { allCodes, offerOne, offerSeveral, withCode, type Choices, type Offer } from './choices';
import { PickList } from './PickList';

interface PickInputProps {
  readonly input: ComponentProps<'input'>;
  readonly box: Box;
  readonly choices: Choices;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

interface OpenList extends Offer {
  /** The text that the list was made for. An undo changes the text, and so closes the list. */
  readonly text: string;
  readonly active?: string;
  /** The code just ticked, from which the arrows go on. */
  readonly last?: string;
}

/** A box that takes a code, or finds one by its name. Tab and Enter take only the highlighted choice. */
export function PickInput({ input, box, choices, value, onChange }: PickInputProps): ReactElement {
  const [opened, setOpened] = useState<OpenList>();
  const listId = useId();
  const several = box.kind === 'codes';
  const list = opened?.text === value && opened.codes.length > 0 ? opened : undefined;
  const offer = several ? offerSeveral : offerOne;
  const isChosen = (code: string): boolean =>
    several ? Boolean(list?.kept.toLowerCase().includes(code)) : code === value.toLowerCase();

  function type(text: string): void {
    const found = offer(text, choices);
    setOpened(text ? { ...found, text, active: found.meant } : undefined);
    onChange(text);
  }

  function listAll(): void {
    const found = offer(value, choices);
    setOpened({ ...found, codes: allCodes(choices), text: value, active: found.meant });
  }

  function take(code: string): void {
    setOpened(undefined);
    if (several) onChange(withCode(list?.kept ?? '', code, true));
    else if (!isChosen(code)) onChange(code.toUpperCase());
  }

  function toggle(code: string): void {
    const byName = list?.kept !== value;
    const text = withCode(list?.kept ?? '', code, byName || !isChosen(code));
    setOpened({ codes: allCodes(choices), kept: text, text, last: code });
    onChange(text);
  }

  /** Returns true when the key is used up. */
  function press(key: string, target: HTMLInputElement): boolean {
    if (!list) {
      if (key !== ' ' || !isAllSelected(target)) return false;
      listAll();
    } else if (key === 'ArrowDown' || key === 'ArrowUp') {
      const at = list.codes.indexOf(list.active ?? list.last ?? '');
      const next = key === 'ArrowDown' ? (at + 1) % list.codes.length : Math.max(at, 0) - 1;
      setOpened({ ...list, active: list.codes.at(next) });
    } else if (key === 'Escape') setOpened(undefined);
    else if ((key === 'Enter' || key === ',') && several && list.active) toggle(list.active);
    else return key === ' ' && isAllSelected(target);
    return true;
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (isPlainKey(event) && press(event.key, event.currentTarget)) {
      event.preventDefault();
      event.stopPropagation();
    } else if (list?.active && !event.nativeEvent.isComposing && ['Tab', 'Enter', '#'].includes(event.key)) {
      take(list.active);
    }
  }

  return (
    <>
      <input
        {...input}
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={Boolean(list)}
        aria-controls={list && listId}
        aria-activedescendant={list?.active && `${listId}-${list.active}`}
        value={value}
        onChange={(event) => type(event.target.value)}
        onClick={listAll}
        onBlur={() => setOpened(undefined)}
        onKeyDown={onKeyDown}
      />
      {list && (
        <PickList
          id={listId}
          box={box}
          choices={choices}
          codes={list.codes}
          active={list.active}
          isChosen={isChosen}
          onPick={several ? toggle : take}
        />
      )}
    </>
  );
}

import { useId, useState, type KeyboardEvent } from 'react';

export interface Choice {
  /** What picking it types. */
  readonly text: string;
  readonly meaning?: string;
  readonly aside?: string;
}

export interface Choices {
  readonly id: string;
  /** Empty while the list is closed. */
  readonly shown: readonly Choice[];
  /** The index of the choice that Tab or Enter would take; -1 for none. */
  readonly active: number;
  readonly activeId: string | undefined;
  /** True if the key was the list's. */
  readonly takeKey: (event: KeyboardEvent) => boolean;
  readonly pick: (choice: Choice) => void;
}

interface Offer {
  readonly choices: readonly Choice[];
  /** What the choices answer. A highlight or an Escape holds only until it changes. */
  readonly query: string;
  /** True lets Tab or Enter take the first choice without an arrow key. */
  readonly firstIsActive: boolean;
  readonly pick: (choice: Choice) => void;
}

/** Not a shortcut, and no IME at work. Safari ends a composition before its Enter, and marks that key 229. */
export function isPlainKey({ nativeEvent: event }: KeyboardEvent): boolean {
  return !(event.isComposing || event.keyCode === 229 || event.ctrlKey || event.metaKey || event.altKey);
}

/** A list of completions under a cell. It follows from the text alone, so no key can arrive before it is ready. */
export function useChoices({ choices, query, firstIsActive, pick }: Offer): Choices {
  const id = useId();
  const [steered, steer] = useState<{ query: string; active: number; closed?: boolean }>();
  if (steered && (steered.query !== query || choices.length === 0)) steer(undefined);
  const shown = steered?.closed ? [] : choices;
  const active = Math.min(steered?.active ?? (firstIsActive ? 0 : -1), shown.length - 1);

  function takeKey(event: KeyboardEvent): boolean {
    if (shown.length === 0 || event.shiftKey) return false;
    const choice = shown[active];
    if (event.key === 'ArrowDown') steer({ query, active: (active + 1) % shown.length });
    else if (event.key === 'ArrowUp' && choice) steer({ query, active: (active || shown.length) - 1 });
    else if (event.key === 'Escape') steer({ query, active: -1, closed: true });
    else if ((event.key === 'Enter' || event.key === 'Tab') && choice) pick(choice);
    else return false;
    return true;
  }
  return { id, shown, active, activeId: active < 0 ? undefined : `${id}-${active}`, takeKey, pick };
}

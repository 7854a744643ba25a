import { createElement, useCallback, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Box } from '../../src/worksheet/boxes/boxTable';
import type { Boxes } from '../../src/worksheet/worksheet';
import type { BoxForm, Prompts } from './BoxForm';

export type OnBoxChange = (id: string, value: string) => void;

interface LoadedForm {
  /** To be rendered with the boxes. */
  readonly form: ReactNode;
  readonly prompts: Prompts;
  readonly load: () => void;
  /** Its identity never changes, so that boxes can be memoized. */
  readonly report: OnBoxChange;
}

/** Most cards need no box filled in, so the form loads when one is first entered. Typing never waits for it. */
export function useBoxForm(boxes: readonly Box[], typed: Boxes, onChange: OnBoxChange): LoadedForm {
  const [loaded, setLoaded] = useState<{ readonly BoxForm: typeof BoxForm }>();
  const [prompts, onPrompts] = useState<Prompts>({});
  const latest = useRef(onChange);
  useLayoutEffect(() => {
    latest.current = onChange;
  });
  return {
    form: loaded && createElement(loaded.BoxForm, { boxes, typed, onPrompts }),
    prompts,
    // Without the form a box lacks only its prompt: the compiler still checks it.
    load: () => void import('./BoxForm').then(setLoaded, () => undefined),
    report: useCallback<OnBoxChange>((id, value) => latest.current(id, value), []),
  };
}

/** Text to type, in which a line break is Enter and a tab is Tab; or a chord such as `Shift+Enter`. */
export type Stroke = string | { readonly chord: string };

export interface Count {
  /** Every key that goes down, with Shift, Ctrl and Alt. */
  readonly presses: number;
  /** The same, with a capital or a chord as one. */
  readonly strokes: number;
}

/** On a US keyboard. Shift is held through a run of these. */
const SHIFTED = /[\p{Lu}~!@#$%^&*()_+{}|:"<>?]+/gu;

/** A diacritic is one key more than its letter, as with a dead key. */
export function count(keys: readonly Stroke[]): Count {
  const chords = keys.flatMap((key) => (typeof key === 'string' ? [] : key.chord));
  const text = keys.map((key) => (typeof key === 'string' ? key.normalize('NFD') : '\n')).join('');
  const strokes = [...text].length;
  const modifiers = (text.match(SHIFTED)?.length ?? 0) + (chords.join('').match(/\+/g)?.length ?? 0);
  return { presses: strokes + modifiers, strokes };
}

import { EditorSelection, findClusterBreak, type CharCategory, type SelectionRange } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';

/** Where a key takes the cursor. Forward is the way the line's own script runs. */
export type Motion = (view: EditorView, from: SelectionRange, forward: boolean) => SelectionRange;

export const byCharacter: Motion = (view, from, forward) => view.moveByChar(from, forward);

export const byWord: Motion = (view, from, forward) => view.moveByGroup(from, forward);

export const toEnd: Motion = (view, _, forward) => EditorSelection.cursor(forward ? view.state.doc.length : 0);

/** Long data wraps: first to the edge of the row, and from there to the edge of the line. */
export const toEdge: Motion = (view, from, forward) => {
  const edge = view.moveToLineBoundary(from, forward);
  return edge.head === from.head ? view.moveToLineBoundary(from, forward, false) : edge;
};

export const byRow: Motion = (view, from, forward) => {
  const next = view.moveVertically(from, forward);
  return next.head === from.head ? view.moveToLineBoundary(from, forward) : next;
};

/** The far end of what a key deletes. Deletion follows the order of typing, whichever way the text is drawn. */
export type Reach = (view: EditorView, from: number, forward: boolean) => number;

const VARIATION_SELECTOR = /[\ufe00-\ufe0f]/;

/** Delete takes a letter with its marks. Backspace takes one mark at a time, so that a wrong accent can be retyped. */
export const aCharacter: Reach = ({ state }, from, forward) => {
  const text = state.doc.toString();
  const to = findClusterBreak(text, from, forward, forward);
  return !forward && VARIATION_SELECTOR.test(text.slice(to, from)) ? findClusterBreak(text, to, false, false) : to;
};

/** A run of letters, of signs or of spaces. A single space goes with the run beyond it. */
export const aWord: Reach = ({ state }, from, forward) => {
  const text = state.doc.toString();
  const kindOf = state.charCategorizer(from);
  let kind: CharCategory | undefined;
  for (let at = from; ;) {
    const next = findClusterBreak(text, at, forward);
    const character = text.slice(Math.min(at, next), Math.max(at, next));
    if (!character || (kind !== undefined && kindOf(character) !== kind)) return at;
    if (character !== ' ' || at !== from) kind = kindOf(character);
    at = next;
  }
};

export const restOfRow: Reach = (view, from, forward) => toEdge(view, EditorSelection.cursor(from), forward).head;

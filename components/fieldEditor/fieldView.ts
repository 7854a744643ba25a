import { standardKeymap } from '@codemirror/commands';
import { Annotation, Compartment, EditorState, type StateEffect } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap } from '@codemirror/view';
import type { CellProps } from '../cellProps';
import { annotations } from './annotations';

type Listener = Pick<CellProps, 'onChange' | 'onSelect'>;

/** Marks a change that came from the sheet, and so need not be reported to it. */
const fromSheet = Annotation.define<true>();
const attributes = new Compartment();
const SCROLL_MARGIN = 64;

const EXTENSIONS = [
  annotations,
  highlightSpecialChars(),
  keymap.of(standardKeymap.filter(({ key }) => key !== 'Enter')),
  // With one separator the editor's offsets are the string's own, whatever it holds.
  EditorState.lineSeparator.of('\n'),
  EditorView.lineWrapping,
  EditorView.perLineTextDirection.of(true),
  EditorView.clipboardInputFilter.of((text) => text.replace(/[\r\n]+$/, '').replace(/[ \t]*[\r\n]\s*/g, ' ')),
  EditorView.contentAttributes.of({ dir: 'auto', 'data-cell': 'data', 'aria-multiline': 'false' }),
];

export function createFieldView(parent: HTMLElement, listener: () => Listener): EditorView {
  const report = EditorView.updateListener.of(({ state, docChanged, selectionSet, transactions, view }) => {
    if (transactions.some((transaction) => transaction.annotation(fromSheet))) return;
    const { from, to } = state.selection.main;
    if (docChanged) listener().onChange(state.doc.toString(), to);
    else if (selectionSet && view.hasFocus) listener().onSelect(from, to);
  });
  const reportFocus = EditorView.domEventObservers({
    focus: (_, { state }) => listener().onSelect(state.selection.main.from, state.selection.main.to),
  });
  return new EditorView({ parent, extensions: [EXTENSIONS, attributes.of([]), report, reportFocus] });
}

/** Brings the editor into step with the sheet. */
export function showField(view: EditorView, text: string, drawing: StateEffect<unknown>): void {
  const { doc } = view.state;
  const rewrite = doc.toString() !== text && {
    changes: { from: 0, to: doc.length, insert: text },
    selection: { anchor: text.length },
  };
  view.dispatch({ ...rewrite, effects: drawing, annotations: fromSheet.of(true) });
}

export function setFieldAttributes(view: EditorView, values: Record<string, string | undefined>): void {
  const given = Object.entries(values).filter((entry): entry is [string, string] => entry[1] !== undefined);
  view.dispatch({ effects: attributes.reconfigure(EditorView.contentAttributes.of(Object.fromEntries(given))) });
}

/** Focuses the field editor that an element belongs to, and selects some of its characters. */
export function focusField(element: HTMLElement, from: number, to: number): void {
  const view = EditorView.findFromDOM(element);
  if (!view) return;
  const { length } = view.state.doc;
  const selection = { anchor: Math.min(from, length), head: Math.min(to, length) };
  const effects = EditorView.scrollIntoView(selection.head, { yMargin: SCROLL_MARGIN });
  view.dispatch({ selection, effects, annotations: fromSheet.of(true) });
  view.focus();
}

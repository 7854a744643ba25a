import { Annotation, Compartment, EditorState } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, type DecorationSet } from '@codemirror/view';
import type { CellProps } from '../cellProps';
import { annotations, isSameDrawing, redraw } from './annotations';
import { directTyping } from './directTyping';
import { FIELD_KEYS } from './fieldKeys';

type Listener = Pick<CellProps, 'onChange' | 'onSelect'>;

/** Marks a change that came from the sheet, and so need not be reported to it. */
const fromSheet = Annotation.define<true>();
const attributes = new Compartment();
const SCROLL_MARGIN = 64;

const EXTENSIONS = [
  annotations,
  directTyping,
  highlightSpecialChars(),
  keymap.of(FIELD_KEYS),
  // With one separator the editor's offsets are the string's own, whatever it holds.
  EditorState.lineSeparator.of('\n'),
  EditorView.lineWrapping,
  EditorView.perLineTextDirection.of(true),
  EditorView.clipboardInputFilter.of((text) => text.replace(/[\r\n]+$/, '').replace(/[ \t]*[\r\n]\s*/g, ' ')),
  EditorView.contentAttributes.of({ 'data-cell': 'data', 'aria-multiline': 'false' }),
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
export function showField(view: EditorView, text: string, drawing: DecorationSet): void {
  const { doc } = view.state;
  const rewrite = doc.toString() !== text && {
    changes: { from: 0, to: doc.length, insert: text },
    selection: { anchor: text.length },
  };
  // Most keys only push the marks along, which the editor has already done.
  if (!rewrite && isSameDrawing(view.state.field(annotations), drawing)) return;
  view.dispatch({ ...rewrite, effects: redraw.of(drawing), annotations: fromSheet.of(true) });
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

import { ViewPlugin, type EditorView } from '@codemirror/view';

/** The browser's caret can be ahead of the editor's, which hears of a move a moment later. */
function caretsAgree(view: EditorView): boolean {
  const { empty, head } = view.state.selection.main;
  const caret = getSelection();
  if (!empty || !caret?.isCollapsed || !caret.focusNode || !view.contentDOM.contains(caret.focusNode)) return false;
  return view.posAtDOM(caret.focusNode, caret.focusOffset) === head;
}

/**
 * Puts a plain key's letter straight into the text, which is quicker than letting the browser edit the page and
 * reading the change back. Dead keys, IMEs, accent menus and on-screen keyboards still go the browser's way.
 */
export const directTyping = ViewPlugin.define(() => ({ pressed: '' }), {
  eventObservers: {
    keydown({ key }) {
      this.pressed = key;
    },
  },
  eventHandlers: {
    beforeinput({ inputType, data, cancelable, isComposing }, view) {
      const plain = inputType === 'insertText' && data === this.pressed && cancelable && !isComposing;
      this.pressed = '';
      if (!plain || !data || view.compositionStarted || !caretsAgree(view)) return false;
      view.dispatch(view.state.replaceSelection(data), { scrollIntoView: true, userEvent: 'input.type' });
      return true;
    },
  },
});

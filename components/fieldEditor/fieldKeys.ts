// Written here because CodeMirror's own commands would bring its syntax trees into the first screen.
import { EditorSelection, type SelectionRange } from '@codemirror/state';
import { Direction, type Command, type EditorView, type KeyBinding } from '@codemirror/view';
import { aCharacter, aWord, byCharacter, byRow, byWord, restOfRow, toEdge, toEnd } from './motions';
import type { Motion, Reach } from './motions';

type Way = 'left' | 'right' | 'back' | 'forward';

function isForward(view: EditorView, way: Way): boolean {
  if (way === 'back' || way === 'forward') return way === 'forward';
  return (way === 'right') === (view.textDirectionAt(view.state.selection.main.head) === Direction.LTR);
}

function select(view: EditorView, range: SelectionRange): true {
  view.dispatch({ selection: EditorSelection.create([range]), scrollIntoView: true, userEvent: 'select' });
  return true;
}

/** A key that moves the cursor, and with Shift extends the selection. */
function moving(motion: Motion, way: Way): KeyBinding {
  const run: Command = (view) => {
    const { main } = view.state.selection;
    const forward = isForward(view, way);
    const moves = main.empty || motion === toEdge || motion === toEnd;
    return select(view, moves ? motion(view, main, forward) : EditorSelection.cursor(forward ? main.to : main.from));
  };
  const shift: Command = (view) => {
    const { main } = view.state.selection;
    const { head, goalColumn, bidiLevel, assoc } = motion(view, main, isForward(view, way));
    return select(view, EditorSelection.range(main.anchor, head, goalColumn, bidiLevel ?? undefined, assoc));
  };
  return { run, shift };
}

function deleting(reach: Reach, forward: boolean): Command {
  return (view) => {
    const { empty, anchor, head } = view.state.selection.main;
    const end = empty ? reach(view, head, forward) : anchor;
    const [from, to] = [Math.min(head, end), Math.max(head, end)];
    const selection = EditorSelection.create([EditorSelection.cursor(from, -1)]);
    if (from < to) view.dispatch({ changes: { from, to }, selection, scrollIntoView: true, userEvent: 'delete' });
    return true;
  };
}

export const FIELD_KEYS: readonly KeyBinding[] = [
  { key: 'ArrowLeft', ...moving(byCharacter, 'left') },
  { key: 'ArrowRight', ...moving(byCharacter, 'right') },
  { key: 'Mod-ArrowLeft', mac: 'Alt-ArrowLeft', ...moving(byWord, 'left') },
  { key: 'Mod-ArrowRight', mac: 'Alt-ArrowRight', ...moving(byWord, 'right') },
  { key: 'ArrowUp', ...moving(byRow, 'back') },
  { key: 'ArrowDown', ...moving(byRow, 'forward') },
  { key: 'Home', ...moving(toEdge, 'back') },
  { key: 'End', ...moving(toEdge, 'forward') },
  ...['Mod-Home', 'PageUp'].map((key) => ({ key, ...moving(toEnd, 'back') })),
  ...['Mod-End', 'PageDown'].map((key) => ({ key, ...moving(toEnd, 'forward') })),
  { key: 'Mod-a', run: (view) => select(view, EditorSelection.range(0, view.state.doc.length)) },
  { key: 'Backspace', run: deleting(aCharacter, false), shift: deleting(aCharacter, false) },
  { key: 'Delete', run: deleting(aCharacter, true) },
  { key: 'Mod-Backspace', mac: 'Alt-Backspace', run: deleting(aWord, false) },
  { key: 'Mod-Delete', mac: 'Alt-Delete', run: deleting(aWord, true) },
  { mac: 'Cmd-ArrowLeft', ...moving(toEdge, 'left') },
  { mac: 'Cmd-ArrowRight', ...moving(toEdge, 'right') },
  { mac: 'Cmd-ArrowUp', ...moving(toEnd, 'back') },
  { mac: 'Cmd-ArrowDown', ...moving(toEnd, 'forward') },
  { mac: 'Cmd-Backspace', run: deleting(restOfRow, false) },
  { mac: 'Cmd-Delete', run: deleting(restOfRow, true) },
];

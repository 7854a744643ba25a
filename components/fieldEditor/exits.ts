import { Direction, type EditorView } from '@codemirror/view';
import type { Exit } from '../cellProps';

/** Long data wraps, and the arrows leave it only from its first or last row. */
function onRowOf(view: EditorView, position: number): boolean {
  const { head, assoc } = view.state.selection.main;
  const here = view.coordsAtPos(head, assoc || 1);
  const there = view.coordsAtPos(position);
  return !here || !there || Math.abs(here.bottom - there.bottom) < view.defaultLineHeight / 2;
}

export function exitFor(
  view: EditorView,
  { key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>,
): Exit | undefined {
  if (key === 'Tab') return shiftKey ? 'previous' : 'next';
  if (key === 'Enter') return 'on';
  if (shiftKey) return undefined;
  if (key === 'ArrowUp' && onRowOf(view, 0)) return 'up';
  if (key === 'ArrowDown' && onRowOf(view, view.state.doc.length)) return 'down';
  const atLeftEdge = view.state.selection.main.to === 0 && view.textDirectionAt(0) === Direction.LTR;
  return key === 'ArrowLeft' && atLeftEdge ? 'left' : undefined;
}

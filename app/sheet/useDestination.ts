import { useLayoutEffect, type RefObject } from 'react';
import { useStore } from 'zustand';
import { focusField } from '../../components/fieldEditor/fieldView';
import type { Place } from './cursor';
import type { SheetStore } from './sheetStore';

function selectorOf(place: Place): string {
  if ('box' in place) return `[data-box="${CSS.escape(place.box)}"]`;
  return `[data-line="${CSS.escape(place.line)}"] [data-cell="${place.cell}"]`;
}

function focusPlace(element: HTMLElement, place: Place): void {
  if ('cell' in place && place.cell === 'data') return focusField(element, place.from, place.to);
  element.closest('details')?.setAttribute('open', '');
  element.focus();
  if (!(element instanceof HTMLInputElement)) return;
  if ('cell' in place) element.setSelectionRange(place.from, place.to);
  else element.select();
}

/** Moves the focus where the store sends it, before the next key can arrive. Behind a dialog, it waits for that to close. */
export function useDestination(store: SheetStore, root: RefObject<HTMLElement | null>): void {
  const destination = useStore(store, (state) => state.destination);
  useLayoutEffect(() => {
    if (!destination) return;
    const arrive = (): boolean => {
      const dialog = document.querySelector('[data-modal]');
      if (root.current?.closest('[inert]') || (dialog && !dialog.contains(root.current))) return false;
      const { cursor } = store.getState();
      const element = root.current?.querySelector<HTMLElement>(selectorOf(destination));
      if (element) focusPlace(element, destination);
      // CodeMirror's own scrolling knows nothing of the bars that stick over the sheet.
      element?.closest('[data-line]')?.scrollIntoView({ block: 'nearest' });
      store.setState({ destination: undefined, cursor });
      return true;
    };
    if (arrive()) return;
    const observer = new MutationObserver(arrive);
    observer.observe(document.body, { childList: true, subtree: true, attributeFilter: ['inert'] });
    return () => observer.disconnect();
  }, [destination, store, root]);
}

import { createElement, type ComponentType, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { holdKeysDuring } from '../commands/holdKeys';

interface OpenDialog {
  readonly dialog?: ReactElement<{ readonly menu?: string }>;
  readonly opener?: Element | null;
}

export const useDialog = create<OpenDialog>(() => ({}));

/** Focus goes back at once, so that the very next key lands where the user was. */
export function closeDialog(): void {
  const { opener } = useDialog.getState();
  flushSync(() => useDialog.setState({}, true));
  if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
}

/** Loads a dialog and shows it: `openDialog(() => import('./TrashDialog'), {})`. It ends with `closeDialog`. */
export function openDialog<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  props: NoInfer<Props>,
): Promise<void> {
  return holdKeysDuring(async () => {
    const { default: component } = await load();
    closeDialog();
    flushSync(() => useDialog.setState({ dialog: createElement(component, props), opener: document.activeElement }));
  });
}

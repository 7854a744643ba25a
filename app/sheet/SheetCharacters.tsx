import { useLayoutEffect, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useStore } from 'zustand';
import type { CharacterPalette } from '../../components/CharacterPalette';
import { typeInData } from './lineEdits';
import type { SheetStore } from './sheetStore';
import { holdKeysDuring } from '../commands/holdKeys';

/** The palette of special characters. It loads when first asked for, and keys typed meanwhile wait for it. */
export function SheetCharacters({ store }: { readonly store: SheetStore }): ReactElement | null {
  const picking = useStore(store, (state) => state.pickingCharacter);
  const [loaded, setLoaded] = useState<{ readonly Palette: typeof CharacterPalette }>();
  useLayoutEffect(() => {
    if (!picking || loaded) return;
    holdKeysDuring(async () => {
      const { CharacterPalette: Palette } = await import('../../components/CharacterPalette');
      flushSync(() => setLoaded({ Palette }));
    }).catch((error: unknown) => {
      store.setState({ pickingCharacter: false });
      reportError(error);
    });
  }, [picking, loaded, store]);

  function close(): void {
    store.setState({ pickingCharacter: false });
    store.getState().focus();
  }
  if (!picking || !loaded) return null;
  return <loaded.Palette isOpen onPick={(text) => typeInData(store.getState(), text)} onClose={close} />;
}

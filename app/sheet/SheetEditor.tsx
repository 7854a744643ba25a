import { memo, useEffect, useRef, type ReactElement } from 'react';
import { Button } from '../../components/Button';
import { CommandButton } from '../commands/CommandButton';
import { Shortcut } from '../commands/Shortcut';
import { insertLine } from './lineEdits';
import type { LineExtras } from './LineRow';
import { Lines } from './Lines';
import { SheetBoxes } from './SheetBoxes';
import { SheetCharacters } from './SheetCharacters';
import { FILL_KEYS } from './sheetCommands';
import styles from './SheetEditor.module.css';
import type { SheetStore } from './sheetStore';
import { useDestination } from './useDestination';

interface SheetEditorProps extends LineExtras {
  readonly store: SheetStore;
  /** False turns off completion, hints, underlines, fixes and all that is inferred. */
  readonly assist: boolean;
  /** False leaves the boxes out. */
  readonly hasBoxes?: boolean;
}

/** A worksheet: its lines, and its boxes under them. The screen that shows it listens for `sheetCommands`. */
export const SheetEditor = memo(function SheetEditor({
  store,
  assist,
  hasBoxes = true,
  ...extras
}: SheetEditorProps): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  useDestination(store, root);
  useEffect(() => store.setState({ assist }), [store, assist]);
  useEffect(() => {
    // Undo from the browser's own menu knows one cell only, and would set it at odds with the sheet's history.
    const listening = new AbortController();
    const onBeforeInput = (event: InputEvent): void => {
      if (!event.inputType.startsWith('history')) return;
      event.preventDefault();
      store.getState()[event.inputType === 'historyUndo' ? 'undo' : 'redo']();
    };
    root.current?.addEventListener('beforeinput', onBeforeInput, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [store]);

  return (
    <div ref={root} className={styles.sheet} data-sheet>
      <Lines store={store} assist={assist} {...extras} />
      <div className={styles.actions}>
        <Button small variant="quiet" onClick={() => insertLine(store.getState(), store.getState().sheet.lines.length)}>
          <span aria-hidden="true">+</span> New line
        </Button>
        {hasBoxes && assist && (
          <CommandButton
            command="fill-boxes"
            small
            variant="quiet"
            tabIndex={-1}
            onMouseDown={(event) => event.preventDefault()}
          >
            Fill boxes <Shortcut keys={FILL_KEYS} />
          </CommandButton>
        )}
      </div>
      {hasBoxes && <SheetBoxes store={store} assist={assist} />}
      <SheetCharacters store={store} />
    </div>
  );
});

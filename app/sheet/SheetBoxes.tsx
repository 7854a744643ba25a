import { useMemo, type KeyboardEvent, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { Boxes } from '../../components/Boxes';
import { isPlainKey } from '../../components/useChoices';
import { entryOf } from './cursor';
import styles from './SheetEditor.module.css';
import type { SheetState, SheetStore } from './sheetStore';

function whatBoxesShow({ compiled }: SheetState): string {
  return JSON.stringify([compiled.boxes, compiled.problems.filter(({ place }) => place && 'box' in place)]);
}

type Shown = [SheetState['compiled']['boxes'], SheetState['compiled']['problems']];

/** Most keystrokes leave the boxes as they were, so they are drawn again only when what they show has changed. */
export function SheetBoxes({ store, assist }: { readonly store: SheetStore; readonly assist: boolean }): ReactElement {
  const rules = useStore(store, ({ sheet }) => sheet.rules);
  const typed = useStore(store, ({ sheet }) => sheet.boxes);
  const shown = useStore(store, whatBoxesShow);
  const [readings, problems] = useMemo(() => JSON.parse(shown) as Shown, [shown]);

  // The boxes keep every arrow that leads to another box; from their top row, Up returns to the lines.
  function onKeyDown(event: KeyboardEvent): void {
    const { sheet, goTo } = store.getState();
    const last = sheet.lines.at(-1);
    if (!last || event.key !== 'ArrowUp' || event.defaultPrevented || !isPlainKey(event)) return;
    event.preventDefault();
    goTo(entryOf(last));
  }
  return (
    <div className={styles.boxes} onKeyDown={onKeyDown}>
      <Boxes
        rules={rules}
        typed={typed}
        readings={readings}
        problems={assist ? problems : []}
        assist={assist}
        onChange={store.getState().setBox}
        onFocusBox={(box) => store.setState({ cursor: { box } })}
      />
    </div>
  );
}

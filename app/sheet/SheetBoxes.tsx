import { useMemo, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { Boxes } from '../../components/Boxes';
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
  return (
    <Boxes
      rules={rules}
      typed={typed}
      readings={readings}
      problems={assist ? problems : []}
      assist={assist}
      onChange={store.getState().setBox}
      onFocusBox={(box) => store.setState({ cursor: { box } })}
    />
  );
}

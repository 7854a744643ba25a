import { useMemo, type KeyboardEvent, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { Boxes } from '../../components/Boxes';
import { Marc21Boxes } from '../../components/boxes/Marc21Boxes';
import { isPlainKey } from '../../components/useChoices';
import type { MarcRecord } from '../../src/record/record';
import { entryOf } from './cursor';
import styles from './SheetEditor.module.css';
import type { SheetState, SheetStore } from './sheetStore';

function whatBoxesShow({ compiled }: SheetState): string {
  const { leader, fields } = compiled.record;
  const coded = { leader, fields: fields.filter(({ tag }) => /^00[678]$/.test(tag)) };
  return JSON.stringify([compiled.boxes, compiled.problems.filter(({ place }) => place && 'box' in place), coded]);
}

type Shown = [SheetState['compiled']['boxes'], SheetState['compiled']['problems'], MarcRecord];

/** Most keystrokes leave the boxes as they were, so they are drawn again only when what they show has changed. */
export function SheetBoxes({ store, assist }: { readonly store: SheetStore; readonly assist: boolean }): ReactElement {
  const rules = useStore(store, ({ sheet }) => sheet.rules);
  const typed = useStore(store, ({ sheet }) => sheet.boxes);
  const shown = useStore(store, whatBoxesShow);
  const [readings, problems, coded] = useMemo(() => JSON.parse(shown) as Shown, [shown]);

  // The boxes keep every arrow that leads to another box; from their top row, Up returns to the lines.
  function onKeyDown(event: KeyboardEvent): void {
    const { sheet, goTo } = store.getState();
    const last = sheet.lines.at(-1);
    if (!last || event.key !== 'ArrowUp' || event.defaultPrevented || !isPlainKey(event)) return;
    event.preventDefault();
    goTo(entryOf(last));
  }
  const common = {
    rules,
    typed,
    readings,
    problems: assist ? problems : [],
    assist,
    onChange: store.getState().setBox,
    onFocusBox: (box: string) => store.setState({ cursor: { box } }),
  };
  return (
    <div className={styles.boxes} onKeyDown={onKeyDown}>
      {rules === 'marc21' ? <Marc21Boxes {...common} record={coded} /> : <Boxes {...common} />}
    </div>
  );
}

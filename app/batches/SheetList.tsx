import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useMemo, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { counted } from '../../components/counted';
import { attempt } from '../shell/notices';
import { titleOf, type Summary } from '../storage/rows';
import styles from './batch.module.css';
import { listedIndex, useListedIds } from './listing';
import { focusSheet, inTurn, showSheet } from './navigation';
import { stepSheets, trashSheet } from './sheetActions';
import { useSummaries } from './useSummaries';
import { useWorkspace } from './workspace';

const ROW_REMS = 3;
const STEPS: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

function rowHeight(): number {
  return ROW_REMS * parseFloat(getComputedStyle(document.documentElement).fontSize);
}

function onKeyDown(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (step) attempt('Open sheet', () => stepSheets(step));
  else if (event.key === 'Enter') focusSheet();
  else if (event.key === 'Delete' && !event.repeat && listedIndex() >= 0) attempt('Delete sheet', trashSheet);
  else return;
  event.preventDefault();
}

function SheetRow({ summary }: { readonly summary: Summary }): ReactElement {
  const { number, title, heading, state, errors } = summary;
  return (
    <>
      <span className={styles.number}>{number}</span> <span className={styles.title}>{titleOf(summary)}</span>{' '}
      <span className={styles.heading}>{title && heading}</span>{' '}
      <span className={styles.state} data-state={errors ? 'errors' : state}>
        {errors ? `${state} · ${counted(errors, 'error')}` : state}
      </span>
    </>
  );
}

/** The batch, a row a sheet. Only the rows in view are read from storage. */
export function SheetList(): ReactElement {
  const ids = useListedIds();
  const openId = useWorkspace((state) => state.sheet?.id);
  const openIndex = useMemo(() => ids.indexOf(openId ?? ''), [ids, openId]);
  const scroller = useRef<HTMLDivElement>(null);
  const height = useMemo(() => rowHeight(), []);
  const list = useVirtualizer({
    count: ids.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 12,
  });
  const rows = list.getVirtualItems();
  const from = rows[0]?.index ?? 0;
  const to = from + rows.length;
  const summaries = useSummaries(useMemo(() => ids.slice(from, to), [ids, from, to]));

  useEffect(() => {
    list.scrollToIndex(Math.max(0, openIndex));
  }, [list, openIndex, ids.length]);

  return (
    <div
      ref={scroller}
      role="listbox"
      aria-label="Sheets"
      aria-activedescendant={openIndex >= from && openIndex < to ? `sheet-${openId}` : undefined}
      tabIndex={0}
      hidden={ids.length === 0}
      data-panel-focus
      className={styles.list}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: list.getTotalSize() }}>
        {rows.map(({ index, start }) => {
          const id = ids[index] ?? '';
          const summary = summaries.find((candidate) => candidate.id === id);
          return (
            <div
              key={id}
              id={`sheet-${id}`}
              role="option"
              aria-selected={id === openId}
              aria-posinset={index + 1}
              aria-setsize={ids.length}
              className={styles.row}
              style={{ top: start, height }}
              onClick={() => attempt('Open sheet', () => inTurn(() => showSheet(id).then(focusSheet)))}
            >
              {summary ? <SheetRow summary={summary} /> : <span className="visually-hidden">Loading</span>}
            </div>
          );
        })}
      </div>
    </div>
  );
}

import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { spanAt, type Anatomy } from '../../src/io/anatomy/anatomy';
import { summaryOf } from '../../src/io/anatomy/anatomyText';
import { linksOf } from '../../src/io/anatomy/links';
import type { Place } from '../../src/io/anatomy/specimen';
import type { Marc8 } from '../../src/io/marc8/marc8';
import styles from './anatomy.module.css';
import { BytePane } from './BytePane';
import { Explanation } from './Explanation';
import { FaultList } from './FaultList';
import { PANES, rowsOf, stopAfter } from './stops';

interface AnatomyViewProps {
  readonly anatomy: Anatomy;
  readonly marc8: Marc8;
  readonly hex: boolean;
  /** Given when the record is from a file. */
  readonly place?: Place;
  /** Stands under the faults. */
  readonly children?: ReactNode;
}

/** A record's bytes. Whatever the pointer or the cursor is on is explained, and lights what it is tied to. */
export function AnatomyView({ anatomy, marc8, hex, place, children }: AnatomyViewProps): ReactElement {
  const panes = useRef<HTMLDivElement>(null);
  const rows = useMemo(() => rowsOf(anatomy, marc8), [anatomy, marc8]);
  const [moved, setMoved] = useState<{ within: Anatomy; cursor: number; pointed?: number }>();
  const faults = anatomy.faults.filter(({ severity }) => severity !== 'note');
  // Another record opens on its first fault.
  const { cursor, pointed } = moved?.within === anatomy ? moved : { cursor: faults[0]?.at ?? 0, pointed: undefined };
  const at = pointed ?? cursor;
  const links = useMemo(() => linksOf(anatomy, at), [anatomy, at]);
  const row = spanAt(rows, at);
  const cursorPane = spanAt(rows, cursor)?.pane;

  function focusOn(pane?: string): void {
    panes.current?.querySelector<HTMLElement>(`[data-pane='${pane}'] [role=listbox]`)?.focus();
  }

  useEffect(() => {
    const { activeElement, body } = document;
    if (activeElement === body || panes.current?.contains(activeElement)) focusOn(cursorPane);
  }, [cursorPane]);

  function goTo(byte: number): void {
    focusOn(spanAt(rows, byte)?.pane);
    setMoved({ within: anatomy, cursor: byte });
  }

  function faultAfter(backward: boolean): number | undefined {
    if (backward) return (faults.findLast((fault) => fault.at < cursor) ?? faults.at(-1))?.at;
    return (faults.find((fault) => fault.at > cursor) ?? faults[0])?.at;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
    if (altKey || ctrlKey || metaKey) return;
    const stop = key === 'F8' ? faultAfter(shiftKey) : stopAfter(key, cursor, anatomy, rows);
    if (stop === undefined) return setMoved({ within: anatomy, cursor });
    event.preventDefault();
    goTo(stop);
  }

  return (
    <div className={styles.view}>
      <div ref={panes} className={styles.panes} data-hex={hex ? '' : undefined} onKeyDown={onKeyDown}>
        {PANES.map((pane) => (
          <BytePane
            key={pane}
            {...{ pane, anatomy, hex, cursor, pointed, links }}
            rows={rows.filter((each) => each.pane === pane)}
            onCursor={(byte) => setMoved({ within: anatomy, cursor: byte })}
            onPoint={(byte) => byte !== pointed && setMoved({ within: anatomy, cursor, pointed: byte })}
          />
        ))}
        <p className={styles.keys}>
          <span>
            <kbd>←</kbd> <kbd>→</kbd> <kbd>↑</kbd> <kbd>↓</kbd> move
          </span>
          <span>
            <kbd>Enter</kbd> entry to field and back
          </span>
          <span>
            <kbd>F8</kbd> next fault
          </span>
          <span>‡ delimiter · ¶ end of field · ■ end of record · ␣ blank</span>
        </p>
      </div>
      <div className={styles.side}>
        <section aria-label="Explanation" aria-live="polite" aria-atomic className={styles.explanation}>
          {row && <Explanation anatomy={anatomy} row={row} at={at} place={place} />}
        </section>
        <section aria-label="The whole record" className={styles.whole} tabIndex={0}>
          <h3>{summaryOf(anatomy)}</h3>
          <FaultList faults={anatomy.faults} onGo={goTo} />
          {children}
        </section>
      </div>
    </div>
  );
}

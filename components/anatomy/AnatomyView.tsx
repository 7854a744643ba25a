import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { spanAt } from '../../src/io/anatomy/anatomy';
import { PANES, type Diagram } from '../../src/io/anatomy/diagram';
import type { Place } from '../../src/io/anatomy/specimen';
import styles from './anatomy.module.css';
import { BytePane } from './BytePane';
import { Explanation } from './Explanation';
import { FaultList } from './FaultList';
import { stopAfter } from './stops';

interface AnatomyViewProps {
  readonly diagram: Diagram;
  readonly hex: boolean;
  /** Given when the bytes are a file's own. */
  readonly place?: Place;
  /** Stands under the faults. */
  readonly children?: ReactNode;
}

/** A record's bytes. Whatever the pointer or the cursor is on is explained, and lights what it is tied to. */
export function AnatomyView({ diagram, hex, place, children }: AnatomyViewProps): ReactElement {
  const panes = useRef<HTMLDivElement>(null);
  const { rows, legend } = diagram;
  const [moved, setMoved] = useState<{ within: Diagram; cursor: number; pointed?: number }>();
  const faults = diagram.faults.filter(({ severity }) => severity !== 'note');
  // Another record opens on its first fault.
  const { cursor, pointed } = moved?.within === diagram ? moved : { cursor: faults[0]?.at ?? 0, pointed: undefined };
  const at = pointed ?? cursor;
  const links = useMemo(() => diagram.linksOf(at), [diagram, at]);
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
    setMoved({ within: diagram, cursor: byte });
  }

  function faultAfter(backward: boolean): number | undefined {
    if (backward) return (faults.findLast((fault) => fault.at < cursor) ?? faults.at(-1))?.at;
    return (faults.find((fault) => fault.at > cursor) ?? faults[0])?.at;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
    if (altKey || ctrlKey || metaKey) return;
    const stop = key === 'F8' ? faultAfter(shiftKey) : stopAfter(key, cursor, diagram);
    if (stop === undefined) return setMoved({ within: diagram, cursor });
    event.preventDefault();
    goTo(stop);
  }

  return (
    <div className={styles.view}>
      <div
        ref={panes}
        className={styles.panes}
        data-hex={hex ? '' : undefined}
        data-captions={rows.some((each) => each.caption) ? '' : undefined}
        onKeyDown={onKeyDown}
      >
        {PANES.map((pane) => (
          <BytePane
            key={pane}
            {...{ pane, diagram, hex, cursor, pointed, links }}
            rows={rows.filter((each) => each.pane === pane)}
            onCursor={(byte) => setMoved({ within: diagram, cursor: byte })}
            onPoint={(byte) => byte !== pointed && setMoved({ within: diagram, cursor, pointed: byte })}
          />
        ))}
        <p className={styles.keys}>
          <span>
            <kbd>←</kbd> <kbd>→</kbd> <kbd>↑</kbd> <kbd>↓</kbd> move
          </span>
          <span>
            <kbd>Enter</kbd> {legend.enter}
          </span>
          <span>
            <kbd>F8</kbd> next fault
          </span>
          <span>{legend.signs}</span>
        </p>
      </div>
      <div className={styles.side}>
        <section aria-label="Explanation" aria-live="polite" aria-atomic className={styles.explanation}>
          {row && <Explanation diagram={diagram} row={row} at={at} place={place} />}
        </section>
        <section aria-label="The whole record" className={styles.whole} tabIndex={0}>
          <h3>{diagram.summary}</h3>
          <FaultList faults={diagram.faults} sound={diagram.sound} onGo={goTo} />
          {children}
        </section>
      </div>
    </div>
  );
}

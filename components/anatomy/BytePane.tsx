import { useEffect, useId, useRef, type MouseEvent, type ReactElement } from 'react';
import { holds, type Span } from '../../src/io/anatomy/anatomy';
import type { Diagram, Pane, Row } from '../../src/io/anatomy/diagram';
import { ByteRow } from './ByteRow';
import styles from './bytes.module.css';
import { overlap } from './stops';

/** Pixels kept in view around what is lit. */
const MARGIN = 40;

interface BytePaneProps {
  readonly pane: Pane;
  readonly diagram: Diagram;
  /** This pane's own. */
  readonly rows: readonly Row[];
  readonly hex: boolean;
  readonly cursor: number;
  readonly pointed?: number;
  readonly links: readonly Span[];
  readonly onCursor: (at: number) => void;
  readonly onPoint: (at?: number) => void;
}

function byteUnder({ target }: MouseEvent): number | undefined {
  const at = (target as Element).closest<HTMLElement>('[data-at]')?.dataset.at;
  return at === undefined ? undefined : Number(at);
}

/** Scrolls the list, and nothing around it. */
function bringIntoView(list: HTMLElement): void {
  const inner = (list.querySelector('[data-current]') ?? list.querySelector('[data-lit]'))?.getBoundingClientRect();
  const outer = list.getBoundingClientRect();
  if (!inner) return;
  const [above, below] = [inner.top - outer.top - MARGIN, inner.bottom - outer.bottom + MARGIN];
  list.scrollTop += above < 0 ? above : Math.min(above, Math.max(0, below));
}

export function BytePane(props: BytePaneProps): ReactElement {
  const { pane, diagram, rows, hex, cursor, pointed, links, onCursor, onPoint } = props;
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const at = pointed ?? cursor;
  const selected = rows.find((row) => holds(row, cursor));
  const isPointedAt = pointed !== undefined && rows.some((row) => holds(row, pointed));

  // The pane under the pointer keeps still, and the others follow it.
  useEffect(() => {
    if (list.current && !isPointedAt) bringIntoView(list.current);
  }, [at, isPointedAt, hex, diagram]);

  function enter(): void {
    const start = links.find((link) => rows.some((row) => overlap(link, row)))?.start ?? rows[0]?.start;
    if (!selected && start !== undefined) onCursor(start);
  }

  return (
    <section className={styles.pane} data-pane={pane} data-hex={hex ? '' : undefined}>
      <h3>
        <span id={id}>{diagram.panes[pane].name}</span> <small>{diagram.panes[pane].hint}</small>
      </h3>
      {rows.length === 0 && <p className={styles.none}>The record has none.</p>}
      <div
        ref={list}
        role="listbox"
        hidden={rows.length === 0}
        tabIndex={0}
        aria-labelledby={id}
        aria-activedescendant={selected && id + selected.start}
        onFocus={enter}
        onClick={(event) => onCursor(byteUnder(event) ?? cursor)}
        onMouseMove={(event) => (event.movementX || event.movementY) && onPoint(byteUnder(event))}
        onMouseLeave={() => onPoint()}
      >
        {rows.map((row) => (
          <ByteRow
            key={row.start}
            id={id + row.start}
            diagram={diagram}
            row={row}
            hex={hex}
            selected={row === selected}
            at={holds(row, at) ? at : undefined}
            links={links.some((link) => overlap(link, row)) ? links : undefined}
          />
        ))}
      </div>
    </section>
  );
}

import { memo, type ReactElement, type ReactNode } from 'react';
import { holds, type Piece, type Span } from '../../src/io/anatomy/anatomy';
import type { Diagram, Row } from '../../src/io/anatomy/diagram';
import { hexOf } from '../../src/io/anatomy/glyphs';
import styles from './bytes.module.css';
import { overlap } from './stops';

/** Beyond this a stretch is shown as text alone: a cell for each of its bytes would stall the page. */
const MOST_CELLS = 12_000;

function shown({ bytes, spell }: Diagram, piece: Piece, hex: boolean): ReactNode {
  const drawn = (span: Span): string => (piece.kind === 'text' ? spell(span) : spell(span).replaceAll(' ', '␣'));
  const own = bytes.subarray(piece.start, piece.end);
  if (!hex || own.length > MOST_CELLS) {
    if (piece.kind === 'character') return piece.reads ?? hexOf(own);
    return drawn(piece);
  }
  if (piece.kind === 'character') return <i data-hex={hexOf(own)}>{piece.reads ?? '?'}</i>;
  return Array.from(own, (byte, index) => (
    <i key={index} data-hex={hexOf(Uint8Array.of(byte))}>
      {drawn({ start: piece.start + index, end: piece.start + index + 1 }).replace(/^<(..)>$/, '$1')}
    </i>
  ));
}

interface ByteRowProps {
  readonly id: string;
  readonly diagram: Diagram;
  readonly row: Row;
  readonly hex: boolean;
  readonly selected: boolean;
  /** The byte being explained, if it is in this row. */
  readonly at?: number;
  /** What that byte is tied to, if any of it is in this row. */
  readonly links?: readonly Span[];
}

export const ByteRow = memo(function ByteRow(props: ByteRowProps): ReactElement {
  const { id, diagram, row, hex, selected, at, links } = props;
  const faults = diagram.faults.filter((fault) => fault.severity !== 'note' && holds(row, fault.at));
  // A control field's blanks have to be counted, so they are drawn.
  const isControl = row.tag?.startsWith('00');
  const isLeader = row.pane === 'head';
  return (
    <div
      id={id}
      role="option"
      aria-selected={selected}
      aria-label={`${row.caption ?? row.title}${faults.length > 0 ? ', faulty' : ''}: ${diagram.spell(row)}`}
      className={styles.row}
      data-at={row.start}
      data-lit={!isLeader && (at !== undefined || links !== undefined) ? '' : undefined}
    >
      <span className={styles.offset}>{row.start}</span>
      {row.pane === 'data' && <span className={styles.tag}>{row.tag}</span>}
      <span className={styles.bytes}>
        {row.pieces.map((piece) => (
          <span
            key={piece.start}
            className={styles[piece.kind]}
            data-at={piece.start}
            data-current={at !== undefined && holds(piece, at) ? '' : undefined}
            data-lit={isLeader && links?.some((link) => overlap(link, piece)) ? '' : undefined}
            data-fault={faults.some((fault) => holds(piece, fault.at)) ? '' : undefined}
          >
            {shown(diagram, isControl && piece.kind === 'text' ? { ...piece, kind: 'code' } : piece, hex)}
          </span>
        ))}
      </span>
      {row.caption && <span className={styles.caption}>{row.caption}</span>}
    </div>
  );
});

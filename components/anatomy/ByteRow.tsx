import { memo, type ReactElement, type ReactNode } from 'react';
import { holds, type Anatomy, type Piece, type Span } from '../../src/io/anatomy/anatomy';
import { titleOf } from '../../src/io/anatomy/explain';
import { hexOf, isPrintable, SIGNS, spelled } from '../../src/io/anatomy/glyphs';
import styles from './bytes.module.css';
import { overlap, type Row } from './stops';

/** Beyond this a stretch is shown as text alone: a cell for each of its bytes would stall the page. */
const MOST_CELLS = 12_000;

function glyph(byte: number, { kind }: Piece): string {
  if (byte === 0x20 && kind !== 'text') return '␣';
  return isPrintable(byte) ? String.fromCharCode(byte) : (SIGNS.get(byte) ?? hexOf(Uint8Array.of(byte)));
}

function shown(bytes: Uint8Array, piece: Piece, hex: boolean): ReactNode {
  const own = bytes.subarray(piece.start, piece.end);
  if (!hex || own.length > MOST_CELLS) {
    if (piece.kind === 'character') return piece.reads ?? hexOf(own);
    return piece.kind === 'text' ? spelled(bytes, piece) : spelled(bytes, piece).replaceAll(' ', '␣');
  }
  if (piece.kind === 'character') return <i data-hex={hexOf(own)}>{piece.reads ?? '?'}</i>;
  return Array.from(own, (byte, index) => (
    <i key={index} data-hex={hexOf(Uint8Array.of(byte))}>
      {glyph(byte, piece)}
    </i>
  ));
}

interface ByteRowProps {
  readonly id: string;
  readonly anatomy: Anatomy;
  readonly row: Row;
  readonly hex: boolean;
  readonly selected: boolean;
  /** The byte being explained, if it is in this row. */
  readonly at?: number;
  /** What that byte is tied to, if any of it is in this row. */
  readonly links?: readonly Span[];
}

export const ByteRow = memo(function ByteRow(props: ByteRowProps): ReactElement {
  const { id, anatomy, row, hex, selected, at, links } = props;
  const faults = anatomy.faults.filter((fault) => fault.severity !== 'note' && holds(row, fault.at));
  // A control field's blanks have to be counted, so they are drawn.
  const isControl = row.listing?.tag.startsWith('00');
  const isLeader = row.pane === 'Leader';
  return (
    <div
      id={id}
      role="option"
      aria-selected={selected}
      aria-label={`${titleOf(row)}${faults.length > 0 ? ', faulty' : ''}: ${spelled(anatomy.bytes, row)}`}
      className={styles.row}
      data-at={row.start}
      data-lit={!isLeader && (at !== undefined || links !== undefined) ? '' : undefined}
    >
      <span className={styles.offset}>{row.start}</span>
      {row.pane === 'Data' && <span className={styles.tag}>{row.listing?.tag}</span>}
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
            {shown(anatomy.bytes, isControl && piece.kind === 'text' ? { ...piece, kind: 'code' } : piece, hex)}
          </span>
        ))}
      </span>
    </div>
  );
});

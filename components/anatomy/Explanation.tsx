import type { ReactNode } from 'react';
import { holds, spanAt } from '../../src/io/anatomy/anatomy';
import type { Diagram, Row } from '../../src/io/anatomy/diagram';
import { hexOf, rangeOf } from '../../src/io/anatomy/glyphs';
import { fileByte, type Place } from '../../src/io/anatomy/specimen';
import styles from './anatomy.module.css';

const MOST_BYTES = 24;

interface ExplanationProps {
  readonly diagram: Diagram;
  readonly row: Row;
  readonly at: number;
  readonly place?: Place;
}

/** What the byte at `at` is part of, and what that means. */
export function Explanation({ diagram, row, at, place }: ExplanationProps): ReactNode {
  const piece = spanAt(row.pieces, at);
  if (!piece) return null;
  const { bytes, faults, spell } = diagram;
  const opening = { start: piece.start, end: Math.min(piece.end, piece.start + MOST_BYTES) };
  const more = opening.end < piece.end ? '…' : '';
  const text = piece.reads ?? spell(opening);
  const inFile = place && { start: fileByte(place, piece.start), end: fileByte(place, piece.end - 1) + 1 };
  return (
    <>
      <p className={styles.within}>
        {row.title}
        {row.name && ` · ${row.name}`}
      </p>
      <h3>{piece.name}</h3>
      <p className={styles.value}>{(piece.kind === 'text' ? text : text.replaceAll(' ', '␣')) + more}</p>
      <p>{piece.meaning}</p>
      {faults
        .filter((fault) => fault.severity !== 'note' && holds(piece, fault.at))
        .map(({ message }) => (
          <p key={message} className={styles.wrong}>
            {message}
          </p>
        ))}
      <dl>
        <dt>{piece.end - piece.start > 1 ? 'Bytes' : 'Byte'}</dt>
        <dd>
          {rangeOf(piece)} of the record{inFile && `, ${rangeOf(inFile)} of the file`}
        </dd>
        {row.measure && (
          <>
            <dt>Field</dt>
            <dd>{row.measure}</dd>
          </>
        )}
        <dt>Hex</dt>
        <dd className={styles.hex}>{hexOf(bytes.subarray(opening.start, opening.end)) + more}</dd>
      </dl>
    </>
  );
}

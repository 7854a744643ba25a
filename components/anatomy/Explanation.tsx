import type { ReactNode } from 'react';
import { holds, spanAt, type Anatomy } from '../../src/io/anatomy/anatomy';
import { titleOf } from '../../src/io/anatomy/explain';
import { fieldName } from '../../src/io/anatomy/fieldNames';
import { hexOf, rangeOf, spelled } from '../../src/io/anatomy/glyphs';
import { fileByte, type Place } from '../../src/io/anatomy/specimen';
import styles from './anatomy.module.css';
import type { Row } from './stops';

const MOST_BYTES = 24;

interface ExplanationProps {
  readonly anatomy: Anatomy;
  readonly row: Row;
  readonly at: number;
  readonly place?: Place;
}

/** What the byte at `at` is part of, and what that means. */
export function Explanation({ anatomy, row, at, place }: ExplanationProps): ReactNode {
  const piece = spanAt(row.pieces, at);
  if (!piece) return null;
  const { bytes, format, origin, faults } = anatomy;
  const opening = { start: piece.start, end: Math.min(piece.end, piece.start + MOST_BYTES) };
  const more = opening.end < piece.end ? '…' : '';
  const text = piece.reads ?? spelled(bytes, opening);
  const inFile = place && { start: fileByte(place, piece.start), end: fileByte(place, piece.end - 1) + 1 };
  return (
    <>
      <p className={styles.within}>
        {titleOf(row)}
        {row.kind === 'field' && row.listing && ` · ${fieldName(format, row.listing.tag)}`}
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
        {row.kind === 'field' && (
          <>
            <dt>Field</dt>
            <dd>
              length {row.end - row.start}, at position {row.start - origin}
            </dd>
          </>
        )}
        <dt>Hex</dt>
        <dd className={styles.hex}>{hexOf(bytes.subarray(opening.start, opening.end)) + more}</dd>
      </dl>
    </>
  );
}

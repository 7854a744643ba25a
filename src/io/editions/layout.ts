import { EDITIONS, type Edition } from '../../crosswalk/editions/edition';
import { byteText } from '../bytes';
import { FIELD_END } from '../iso2709/layout';

/** A stretch of a leader or of a directory entry. `start` counts from 0. */
export interface LayoutPart {
  readonly id: string;
  readonly start: number;
  readonly length: number;
  readonly name: string;
}

export interface EditionLayout {
  readonly leaderLength: number;
  readonly leader: readonly LayoutPart[];
  /** What a directory entry's starting position counts from: the record's first byte, or the base address. */
  readonly positionsFrom: 'record' | 'base';
  /** The fixed field, whose data opens with the number of directory entries. */
  readonly fixedTag: string;
  /** A leader and the beginning of a directory. */
  readonly opening: RegExp;
}

function parts(...rows: readonly (readonly [id: string, length: number, name: string])[]): LayoutPart[] {
  let end = 0;
  return rows.map(([id, length, name]) => ({ id, start: (end += length) - length, length, name }));
}

/**
 * In both editions the directory is entries of tag (3), length (4) and position (5), and ends in a field terminator.
 * A length of 0000 stands for 9,999 bytes that go on in the next entry. Every field opens with two indicators, and the
 * last ends in the record terminator alone.
 */
export const EDITION_LAYOUTS: Readonly<Record<Edition, EditionLayout>> = {
  'marc2-1968': {
    leaderLength: 12,
    leader: parts(
      ['length', 5, 'Record length'],
      ['status', 1, 'Record status'],
      ['legend', 1, 'Legend control'],
      ['type', 1, 'Type of record'],
      ['level', 3, 'Bibliographic level'],
      ['indicators', 1, 'Indicator count'],
    ),
    positionsFrom: 'record',
    fixedTag: '001',
    opening: /^.{5}[A-Za-z ][ \d].{4}\d(?:000\d{9}|\d{12}(?:\d{12})*\x1e {2})/s,
  },
  'marc2-supplement': {
    leaderLength: 24,
    leader: parts(
      ['length', 5, 'Record length'],
      ['status', 1, 'Record status'],
      ['type', 1, 'Type of record'],
      ['level', 1, 'Bibliographic level'],
      ['blank', 2, 'Blanks'],
      ['indicators', 1, 'Indicator count'],
      ['blank', 1, 'Blank'],
      ['base', 5, 'Base address of data'],
      ['blank', 3, 'Blanks'],
      ['blank', 4, 'Reserved for the USASI Z39 Committee'],
    ),
    positionsFrom: 'base',
    fixedTag: '008',
    opening: /^.{10}2 \d{5} {7}00\d{10}[^\x1e]*\x1e..\x1f/s,
  },
};

/** The edition of the record that these bytes begin with, if it is in one. */
export function editionOf(record: Uint8Array): Edition | undefined {
  // The directory, and the first field's indicators and delimiter.
  const text = byteText(record.subarray(0, Math.max(record.indexOf(FIELD_END) + 4, 36)));
  return EDITIONS.find((each) => EDITION_LAYOUTS[each].opening.test(text));
}

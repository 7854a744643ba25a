import type { BoxReading } from '../compiled';

/** Where a box is written in the leader or 008, and how. */
export interface BoxPosition {
  readonly id: string;
  readonly tag: 'LDR' | '006' | '007' | '008';
  readonly start: number;
  readonly length: number;
  /** The box's value as the record holds it, before padding. `held` is what stood there. */
  readonly write: (value: string, held: string, boxes: Readonly<Record<string, BoxReading>>) => string;
  readonly read: (held: string) => string;
}

export const LANGUAGE_POSITION = 35;

function codes(id: string, tag: BoxPosition['tag'], start: number, length = 1): BoxPosition {
  return { id, tag, start, length, write: (value) => value.toLowerCase(), read: (held) => held.trim().toUpperCase() };
}

function flag(id: string, start: number, yes = '1', no = '0'): BoxPosition {
  return {
    id,
    tag: '008',
    start,
    length: 1,
    write: (value) => (value ? yes : no),
    read: (held) => (held === yes ? 'X' : ''),
  };
}

/** MARC began in 1966, so a two-digit year from then on is of that century. */
function fullDate(held: string): string {
  return held
    .replace(
      /^(\d\d)(\d\d)(\d\d)$/,
      (_, year: string, month, day) => `${year >= '66' ? 19 : 20}${year}-${month}-${day}`,
    )
    .trim();
}

export const MARC2_POSITIONS: readonly BoxPosition[] = [
  codes('status', 'LDR', 5),
  codes('type', 'LDR', 6),
  codes('level', 'LDR', 7),
  {
    id: 'entered',
    tag: '008',
    start: 0,
    length: 6,
    write: (date) => date.replaceAll('-', '').slice(2),
    read: fullDate,
  },
  codes('11', '008', 6),
  codes('12', '008', 7, 4),
  codes('13', '008', 11, 4),
  codes('14', '008', 15, 3),
  codes('15', '008', 18, 4),
  flag('7', 22, 'j', ' '),
  codes('16', '008', 23),
  codes('17', '008', 24, 4),
  flag('1', 28),
  flag('2', 29),
  flag('3', 30),
  flag('4', 31),
  flag('5', 32),
  flag('8', 33),
  flag('9', 34),
];

/** A flag that several codes answer yes to. Ticking it keeps the more exact code of an imported record. */
function flagOfCodes(id: string, start: number, isYes: RegExp, yes: string, no: string): BoxPosition {
  return {
    ...flag(id, start),
    write: (value, held, boxes) => (!value ? no : isYes.test(held) ? held : id === '9' && boxes[20]?.value ? 'a' : yes),
    read: (held) => (isYes.test(held) ? 'X' : ''),
  };
}

/** MARC 21 writes a date that is called for and not known as uuuu. */
function year(id: string, start: number, uncalledFor: RegExp): BoxPosition {
  return {
    ...codes(id, '008', start, 4),
    write: (value, _held, boxes) => value.toLowerCase() || (uncalledFor.test(boxes[11]?.value ?? '') ? '' : 'uuuu'),
  };
}

const MARC21_CHANGES = new Map(
  [
    year('12', 7, /^B?$/),
    year('13', 11, /^[BS]?$/),
    flagOfCodes('7', 22, /[a-dj]/, 'j', ' '),
    flagOfCodes('1', 28, /[a-tz]/, 'o', ' '),
    flagOfCodes('8', 33, /[1fj]/, '1', '0'),
    flagOfCodes('9', 34, /[a-c]/, 'b', ' '),
  ].map((position) => [position.id, position]),
);

/** The numbered boxes in a MARC 21 record for a book. */
export const MARC21_POSITIONS: readonly BoxPosition[] = MARC2_POSITIONS.filter(({ id }) => id !== '5').map(
  (position) => MARC21_CHANGES.get(position.id) ?? position,
);

/** The numbered boxes whose positions mean something else in a MARC 21 record that is not for a book. */
export const BOOK_BOXES: ReadonlySet<string> = new Set(
  MARC21_POSITIONS.filter(({ tag, start }) => tag === '008' && start >= 18).map(({ id }) => id),
);

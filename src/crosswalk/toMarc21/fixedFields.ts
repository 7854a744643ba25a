import { dataFields, subfieldValue, withPositions, type Field } from '../../record/record';
import { MARC2_CODES } from '../../rules/codes/marc2Codes';
import { materialOf } from '../../rules/marc21/positions';
import { CONTENT_LETTERS } from '../contents';
import type { Loss } from '../loss';
import { MAIN_ENTRY_IN_BODY } from '../sheetLosses';

const TYPES: Readonly<Record<string, string>> = { b: 't', h: 'a', l: 'm', x: 'a', y: 'a' };
const CONTENTS = new Map(CONTENT_LETTERS);

/** Leader/17 is 1: a full record, made from the card without the book in hand. */
export function leaderToMarc21(leader: string, form: string, losses: Loss[]): string {
  const [status = 'n', type = 'a', level = 'm'] = leader.slice(5, 8);
  if (status === 'o') losses.push({ tag: 'LDR', what: 'The status "old", which becomes "corrected"' });
  if ('hxy'.includes(type)) {
    losses.push({ tag: 'LDR', what: 'The type of record, which becomes text', detail: MARC2_CODES.type.get(type) });
  }
  const codes = (status === 'o' ? 'c' : status) + (TYPES[type] ?? type) + level;
  return withPositions(withPositions(leader, 5, `${codes} `), 17, `1${form} 4500`);
}

/** 008/06-14 from MARC II's date key and dates. */
function datesToMarc21(dates: string): string {
  const [key, first, second] = [dates.charAt(0), dates.slice(1, 5), dates.slice(5, 9)];
  const known = (date: string): string => (date.trim() ? date : 'uuuu');
  if (key === 'n' || !dates.trim()) return `n${known(first)}${known(second)}`;
  if (key === 's' || (key === ' ' && !second.trim())) return `s${known(first)}${second}`;
  return (key === 'c' ? 't' : key === ' ' ? 'm' : key) + known(first) + known(second);
}

function bookPositions(old: string, aboutMainEntry: boolean): string {
  const contents = [...old.slice(24, 28).replaceAll(' ', '')].map((letter) => CONTENTS.get(letter) ?? letter);
  const government = old[28] === '1' ? 'o' : ' ';
  const biography = old[34] !== '1' ? ' ' : aboutMainEntry ? 'a' : 'b';
  return `${old.slice(18, 24)}${contents.sort().join('').padEnd(4)}${government}${old.slice(29, 32)} ${old[33]}${biography}`;
}

/** 008/39: blank when the cataloging is a national library's, as on a card with an LC number. */
export function catalogingSource(fields: readonly Field[]): string {
  const record = { leader: '', fields };
  const source = subfieldValue(dataFields(record, '040')[0], 'a');
  return (source ? /^(DLC|DNLM|DNAL)$/.test(source) : dataFields(record, '010').length > 0) ? ' ' : 'd';
}

interface Facts {
  /** The MARC 21 leader. */
  readonly leader: string;
  readonly aboutMainEntry: boolean;
  /** The MARC 21 fields. */
  readonly fields: readonly Field[];
}

export function fixedFieldToMarc21(value: string, facts: Facts, losses: Loss[]): string {
  const old = value.padEnd(40);
  const isBook = materialOf(facts.leader) === 'books';
  if (old[32] === '1') losses.push({ tag: '008', what: MAIN_ENTRY_IN_BODY });
  if (!isBook && /[^ 0]/.test(old.slice(18, 32) + old.slice(33, 35))) {
    losses.push({ tag: '008', what: 'The boxes for books, on what is not a book', detail: old.slice(18, 35) });
  }
  if (old.slice(38).trim()) losses.push({ tag: '008', what: 'Characters after the language', detail: old.slice(38) });
  return (
    old.slice(0, 6) +
    datesToMarc21(old.slice(6, 15)) +
    (old.slice(15, 18).trim() ? old.slice(15, 18) : 'xx ') +
    (isBook ? bookPositions(old, facts.aboutMainEntry) : '|'.repeat(17)) +
    old.slice(35, 38) +
    ` ${catalogingSource(facts.fields)}`
  );
}

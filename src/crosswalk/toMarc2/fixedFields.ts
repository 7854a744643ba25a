import { withPositions } from '../../record/record';
import { MARC2_CODES } from '../../rules/codes/marc2Codes';
import { materialOf } from '../../rules/marc21/positions';
import { CONTENT_LETTERS } from '../contents';
import type { Loss } from '../loss';

type Table = Readonly<Record<string, string>>;

const TYPES: Table = { t: 'b', m: 'l' };
const LEVELS: Table = { b: 'a', d: 'a', i: 's' };
const DATE_KEYS: Table = { t: 'c', b: 'n', e: 's', p: 'r', c: 'm', d: 'm', u: 'm', i: 'm', k: 'm' };
const CONTENTS = new Map(CONTENT_LETTERS.map(([marc2, marc21]) => [marc21, marc2]));
const UNCODED = /^[ |]*$/;

export function leaderToMarc2(leader: string, losses: Loss[]): string {
  const lose = (what: string, detail: string): void => {
    if (detail.trim()) losses.push({ tag: 'LDR', what, detail });
  };
  const [status = 'n', type = 'a', level = 'm'] = leader.slice(5, 8);
  const oldType = TYPES[type] ?? (MARC2_CODES.type.has(type) ? type : undefined);
  if (!'ncd'.includes(status)) lose('A status that becomes "corrected"', status);
  if (!oldType) lose('The type of record, which becomes text', type);
  if (!MARC2_CODES.level.has(level)) lose('The exact bibliographic level', level);
  lose('Type of control', leader.charAt(8));
  lose('Encoding level', leader.charAt(17));
  lose('Descriptive cataloging form', leader.charAt(18));
  lose('Multipart level', leader.charAt(19));
  const oldLevel = MARC2_CODES.level.has(level) ? level : (LEVELS[level] ?? 'm');
  const codes = `${'ncd'.includes(status) ? status : 'c'}${oldType ?? 'a'}${oldLevel} `;
  return withPositions(withPositions(leader, 5, codes), 17, '   4500');
}

type Lose = (what: string, detail: string) => void;

function bookPositions(value: string, lose: Lose): string {
  const listed = (
    what: string,
    from: number,
    to: number,
    old: (code: string) => string | undefined | false,
  ): string => {
    const codes = [...value.slice(from, to)].filter((code) => !UNCODED.test(code));
    lose(`${what} that MARC II has no code for`, codes.filter((code) => !old(code)).join(''));
    const kept = codes.flatMap((code) => old(code) || []);
    return kept
      .sort()
      .join('')
      .padEnd(to - from);
  };
  const yesNo = (what: string, at: number, exact: string): string => {
    const code = value.charAt(at);
    if (/[ |0u]/.test(code)) return '0';
    if (!exact.includes(code)) lose(what, code);
    return at === 33 && !'1fj'.includes(code) ? '0' : '1';
  };
  if (/[a-d]/.test(value.charAt(22))) lose('The age of a juvenile audience', value.charAt(22));
  return [
    listed('Illustrations', 18, 22, (code) => MARC2_CODES.illustrations.has(code) && code),
    listed('An audience', 22, 23, (code) => 'abcdj'.includes(code) && 'j'),
    listed('A form of item', 23, 24, (code) => MARC2_CODES.reproduction.has(code) && code),
    listed('Contents', 24, 28, (code) => CONTENTS.get(code)),
    yesNo('The level of government', 28, 'o'),
    yesNo('Conference', 29, '1'),
    yesNo('Festschrift', 30, '1'),
    yesNo('Index', 31, '1'),
    value[32] === '1' ? '1' : '0',
    yesNo('The literary form', 33, '1'),
    yesNo('The kind of biography', 34, 'b'),
  ].join('');
}

/** `leader` is the MARC 21 one, which says what 008/18-34 mean. */
export function fixedFieldToMarc2(held: string, leader: string, losses: Loss[]): string {
  const value = held.padEnd(40);
  const lose: Lose = (what, detail) => {
    if (!UNCODED.test(detail)) losses.push({ tag: '008', what, detail });
  };
  const key = value.charAt(6);
  const oldKey = DATE_KEYS[key] ?? (MARC2_CODES.dateKey.has(key) ? key : ' ');
  if (key !== 't' && oldKey !== key) lose('The exact type of date', key);
  const [first, second] = [value.slice(7, 11), value.slice(11, 15)].map((date, at) => {
    if (/^\d{4}$/.test(date) && !(at === 1 && key === 'e')) return date;
    if (/\d/.test(date)) lose('A date that is not a whole year', date);
    return /^\d+u+$/.test(date) && key !== 'e' ? date.replaceAll('u', at ? '9' : '0') : '    ';
  });
  const isBook = materialOf(leader) === 'books';
  if (!isBook) lose('The fixed-field codes of what is not a book', value.slice(18, 35));
  lose('Modified record', value.charAt(38));
  lose('The code for the cataloging source', value.slice(39));
  const [country, language] = [value.slice(15, 18).replace('|||', 'xx '), value.slice(35, 38).replace('|||', '   ')];
  const middle = isBook ? bookPositions(value, lose) : '0000000'.padStart(17);
  return `${value.slice(0, 6)}${oldKey}${first}${second}${country}${middle}${language}  `;
}

import { controlField, dataFields, fieldText, type DataField, type MarcRecord } from '../../../record/record';
import type { Finding } from '../../finding';
import { atField, atPositions, atText, replaceText, warning } from '../report';
import { firstSubfield } from './parts';
import { hasTag } from './profile';

const REQUIRED: readonly (readonly [name: string, tag: string, ...others: string[]])[] = [
  ['a control number (001)', '001', '010'],
  ['a shelf or call number (050)', '050', '090', '099', '060', '082', '086', '092', '852'],
  ['an imprint (260 or 264)', '260', '264'],
  ['a physical description (300)', '300'],
];
const REQUIRED_CODES = [
  ['a type of date', 6, 7],
  ['a date', 7, 11],
  ['a country', 15, 18],
  ['a language', 35, 38],
] as const;

const SHELF_NUMBER = /^MLC(?:[SMLF][ACEHJKN]?| R) (?:\d\d){1,2}\/\d+ \([A-Z]\)$/;

function sizeLetter(record: MarcRecord): string | undefined {
  const height = Number(/(\d+)(?: x \d+)? cm/.exec(fieldText(dataFields(record, '300')[0], 'c'))?.[1]);
  if (!height) return undefined;
  return height <= 22 ? 'S' : height <= 30 ? 'M' : height <= 37 ? 'L' : 'F';
}

function checkShelfNumber(field: DataField, record: MarcRecord, found: Finding[]): void {
  const subfield = firstSubfield(field, 'a');
  if (!subfield?.value.startsWith('MLC')) return;
  if (!SHELF_NUMBER.test(fieldText(field, 'ab').trim())) {
    const message = 'A shelf number is MLC with a size letter, year/number, and a class letter: MLCS 81/114 (P).';
    found.push(warning('shelf-number', atText(field, subfield), message));
    return;
  }
  const size = sizeLetter(record);
  if (!size || subfield.value[3] === size || subfield.value[3] === ' ') return;
  const spot = atText(field, subfield, 3, 4);
  const message = `The height in 300 calls for size ${size}: S is to 22 cm, M to 30, L to 37, and F over that.`;
  found.push(warning('shelf-number', spot, message, replaceText(spot, size)));
}

/** LC's profile for a book at minimal level (leader/17 is 7). */
export function checkMinimalLevel(record: MarcRecord, found: Finding[]): void {
  const { leader } = record;
  if (leader[17] !== '7' || leader[6] !== 'a' || leader[7] !== 'm') return;
  const needs = (name: string): string => `A minimal-level record needs ${name}.`;
  for (const [name, ...tags] of REQUIRED) {
    if (!hasTag(record, ...tags)) found.push(warning('minimal-level', { tag: tags[0] }, needs(name)));
  }
  const fixed = controlField(record, '008');
  if (fixed?.value.length === 40) {
    for (const [name, from, to] of REQUIRED_CODES) {
      if (fixed.value[from] === '|') found.push(warning('minimal-level', atPositions(fixed, from, to), needs(name)));
    }
    if ('abc'.includes(fixed.value.charAt(23)) && !hasTag(record, '007')) {
      found.push(warning('minimal-level', { tag: '007' }, needs('an 007 for a microform')));
    }
  }
  for (const field of dataFields(record, /^7[0-4]/).slice(2)) {
    const message =
      'A minimal-level record has at most two added entries. Remove this one, or raise the level (leader/17).';
    found.push(warning('minimal-level-entries', atField(field), message));
  }
  for (const field of dataFields(record, '050')) checkShelfNumber(field, record, found);
}

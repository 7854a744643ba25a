import { controlField, type ControlField, type MarcRecord } from '../../record/record';
import { MARC2_CODES } from '../codes/marc2Codes';
import type { Finding } from '../finding';
import { checkCountry, noFixedField, wrongLeaderLength } from './fixedField';
import { atField, atPositions, choices, error, replaceText, shown, warning, type TextSpot } from './report';

interface Element {
  readonly name: string;
  readonly at: number;
  readonly codes: ReadonlyMap<string, string>;
  /** Set when the element may be blank: how many codes it has room for. */
  readonly upTo?: number;
}

const LEADER: readonly Element[] = [
  { name: 'record status', at: 5, codes: MARC2_CODES.status },
  { name: 'type of record', at: 6, codes: MARC2_CODES.type },
  { name: 'bibliographic level', at: 7, codes: MARC2_CODES.level },
];

const YES_OR_NO = ['government', 'conference', 'festschrift', 'index', 'main entry in body', 'fiction', 'biography'];

const FIXED: readonly Element[] = [
  { name: 'date key', at: 6, codes: MARC2_CODES.dateKey, upTo: 1 },
  { name: 'illustration', at: 18, codes: MARC2_CODES.illustrations, upTo: 4 },
  { name: 'juvenile', at: 22, codes: MARC2_CODES.juvenile, upTo: 1 },
  { name: 'reproduction', at: 23, codes: MARC2_CODES.reproduction, upTo: 1 },
  { name: 'contents', at: 24, codes: MARC2_CODES.contents, upTo: 4 },
  ...YES_OR_NO.map((name, index) => ({ name, at: 28 + index, codes: MARC2_CODES.yesNo })),
];

function checkElements(text: string, elements: readonly Element[], found: Finding[], field?: ControlField): void {
  for (const { name, at, codes, upTo } of elements) {
    for (let from = at; from < at + (upTo ?? 1); from++) {
      const code = text.charAt(from);
      if (codes.has(code) || (upTo && code === ' ')) continue;
      const spot: TextSpot = field ? atPositions(field, from, from + 1) : { tag: 'LDR', from, to: from + 1 };
      const repair = codes.has(code.toLowerCase()) ? replaceText(spot, code.toLowerCase()) : undefined;
      const message = `The ${name} code cannot be ${shown(code)}. Use ${choices(codes)}.`;
      found.push(error(field ? 'fixed-code' : 'leader-code', spot, message, repair));
    }
  }
}

export function checkMarc2Leader({ leader }: MarcRecord, found: Finding[]): void {
  if (leader.length === 24) return checkElements(leader, LEADER, found);
  found.push(wrongLeaderLength(leader));
}

export function checkMarc2FixedField(record: MarcRecord, found: Finding[]): void {
  const field = controlField(record, '008');
  if (!field) {
    found.push(noFixedField());
    return;
  }
  const { value } = field;
  if (value.length !== 40) {
    // Blanks at the end are easily lost, and putting them back moves nothing.
    const repair =
      value.length >= 38 && value.trimEnd().length <= 38
        ? replaceText(atPositions(field, 38, value.length), '  ', 'End it with two blanks')
        : undefined;
    found.push(
      error('fixed-length', atField(field), `Field 008 has ${value.length} characters. It must have 40.`, repair),
    );
    return;
  }
  checkElements(value, FIXED, found, field);
  checkCountry(value, field, found);
  if (!value.endsWith('  ')) {
    const end = atPositions(field, 38, 40);
    const message = `Field 008 ends in ${shown(value.slice(38))}. In MARC II its last two positions are blank.`;
    found.push(warning('fixed-code', end, message, replaceText(end, '  ', 'Make them blank')));
  }
}

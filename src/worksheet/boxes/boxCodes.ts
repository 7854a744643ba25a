import type { Rules } from '../../record/format';
import { COUNTRIES } from '../../rules/codes/countries';
import { MARC2_CODES } from '../../rules/codes/marc2Codes';
import { positionsOf, type Position } from '../../rules/marc21/positions';

/** Lower-case code to name. */
export type Choices = ReadonlyMap<string, string>;

function capitalized(codes: Choices): Choices {
  return new Map([...codes].map(([code, name]) => [code, name.charAt(0).toUpperCase() + name.slice(1)]));
}

/** A position's codes as they are typed: a blank is `-`, and is not offered among several. */
export function typedCodes({ codes, several }: Position): Choices | undefined {
  const entries = [...(codes ?? [])].filter(([code]) => code.trim() || !several);
  return codes && new Map(entries.map(([code, name]) => [code.trim() || '-', name]));
}

function ofBook(tag: 'LDR' | '008', start: number): Choices | undefined {
  const position = positionsOf(tag, '', '00000nam').find((each) => each.start === start);
  return position && typedCodes(position);
}

/** The list of each numbered box that has one. */
export const CHOICES: Record<Rules, Readonly<Record<string, Choices | undefined>>> = {
  marc2: {
    11: capitalized(MARC2_CODES.dateKey),
    14: COUNTRIES,
    15: capitalized(MARC2_CODES.illustrations),
    16: capitalized(MARC2_CODES.reproduction),
    17: capitalized(MARC2_CODES.contents),
    status: capitalized(MARC2_CODES.status),
    type: capitalized(MARC2_CODES.type),
    level: capitalized(MARC2_CODES.level),
  },
  marc21: {
    11: ofBook('008', 6),
    14: COUNTRIES,
    15: ofBook('008', 18),
    16: ofBook('008', 23),
    17: ofBook('008', 24),
    status: ofBook('LDR', 5),
    type: ofBook('LDR', 6),
    level: ofBook('LDR', 7),
  },
};

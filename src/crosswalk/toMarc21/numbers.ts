import type { DataField, Subfield } from '../../record/record';
import { readBookNumber, toIsbn } from '../../rules/numbers/bookNumber';
import { parseCardNumber, toControlNumber } from '../../rules/numbers/cardNumber';
import { dataField, recoded } from '../subfields';
import type { Convert } from './context';

/** Our own local numbers and OCLC's have a card number's shape. */
const NOT_CARD_PREFIXES = new Set(['mws', 'ocm', 'ocn', 'on']);

/** The 010 for a control number that is an LC card number. */
export function cardNumberOf(controlNumber: string): DataField | undefined {
  const number = parseCardNumber(controlNumber);
  if (!number || NOT_CARD_PREFIXES.has(number.prefix)) return undefined;
  // Eight bare digits are some system's own number: a card number is filed behind three places of prefix.
  if (toControlNumber(number).trimEnd() !== controlNumber.trimEnd() && !controlNumber.includes('-')) return undefined;
  return dataField('010', '  ', [{ code: 'a', value: toControlNumber({ ...number, supplement: '' }) }]);
}

function filed(subfield: Subfield): Subfield {
  const number = subfield.code === 'a' ? parseCardNumber(subfield.value) : undefined;
  const value = number ? toControlNumber(number) : subfield.value;
  return value === subfield.value ? subfield : { code: 'a', value };
}

/** MARC 21 has room for one valid card number; any others are filed as cancelled. */
export const cardNumbers: Convert = ({ subfields }) => {
  const coded = subfields.map(filed).map((each, at) => (at > 0 && each.code === 'a' ? recoded(each, 'z') : each));
  return [dataField('010', '  ', coded)];
};

/** A field for each ‡a, where MARC 21 does not repeat it. */
export function fieldEach(tag: string, indicators: string, subfields: readonly Subfield[]): DataField[] {
  const groups: Subfield[][] = [];
  for (const subfield of subfields) {
    if (subfield.code === 'a' || groups.length === 0) groups.push([]);
    groups.at(-1)?.push(subfield);
  }
  return groups.map((group) => dataField(tag, indicators, group));
}

function asIsbn(subfield: Subfield): Subfield[] {
  const read = subfield.code === 'a' ? readBookNumber(subfield.value) : undefined;
  if (!read || toIsbn(read.number) === subfield.value) return [subfield];
  const number = { code: 'a', value: toIsbn(read.number) };
  return read.qualifier ? [number, { code: 'q', value: read.qualifier }] : [number];
}

export const bookNumbers: Convert = ({ subfields }) => fieldEach('020', '  ', subfields.flatMap(asIsbn));

export const prices: Convert = ({ subfields }) => subfields.map((each) => dataField('020', '  ', [recoded(each, 'c')]));

/** The number of a related record becomes a linking entry that prints no note. */
export const linkingNumbers: Convert = ({ tag, subfields }) =>
  subfields.map((each) => {
    if (tag === '011') return dataField('787', '1 ', [{ code: 'w', value: `(DLC)${filed(each).value}` }]);
    if (tag === '021') return dataField('787', '1 ', [{ code: 'z', value: asIsbn(each)[0]?.value ?? each.value }]);
    return dataField('787', '1 ', [recoded(each, 'o')]);
  });

/** One code a subfield. In a translation, what follows the language of the text is the original's. */
export const languages: Convert = ({ ind1, subfields }) => {
  const namesOriginal = subfields.some(({ code }) => code === 'h');
  const single = subfields.flatMap((subfield) =>
    /^(?:[a-z]{3}){2,}$/i.test(subfield.value) && subfield.code >= 'a'
      ? (subfield.value.match(/.../g) ?? []).map((value) => ({ code: subfield.code, value }))
      : subfield,
  );
  const isOriginal = ({ code }: Subfield, at: number): boolean =>
    ind1 === '1' && !namesOriginal && at > 0 && code === 'a';
  const coded = single.map((each, at) => (isOriginal(each, at) ? recoded(each, 'h') : each));
  return [dataField('041', `${ind1} `, coded)];
};

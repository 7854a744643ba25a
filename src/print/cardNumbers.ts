import { controlField, dataFields, fieldText, subfieldValue, type MarcRecord } from '../record/record';
import { parseCardNumber, printedCardNumber } from '../rules/numbers/cardNumber';
import { enclosed, runOn } from './printedField';

/** The numbers along the foot of a card, from left to right; each may be empty. */
export interface CardFoot {
  readonly lcCallNumber: string;
  readonly dewey: string;
  readonly cardNumber: string;
  /** National bibliography and overseas acquisition numbers, and other libraries' class numbers. */
  readonly others: readonly string[];
}

/** The library's own call number, or failing that LC's, a line for each part as on a spine. */
export function callNumberLines(record: MarcRecord): string[] {
  const field = ['099', '090', '092', '050'].flatMap((tag) => dataFields(record, tag))[0];
  const parts = (field?.subfields ?? []).filter(({ code }) => code === 'a' || code === 'b');
  // LC's second ‡a is an alternative class, not more of the call number.
  return parts
    .filter(({ code }, index) => field?.tag !== '050' || code === 'b' || index === 0)
    .flatMap(({ value }) => value.trim().split(/(?<!\b(?:v|no|pt|vol|c)\.)\s+|(?<=\d)(?=\.[A-Z])/))
    .filter(Boolean);
}

function cardNumber(record: MarcRecord): string {
  // A 003 says whose number the 001 is.
  const owner = controlField(record, '003')?.value ?? 'DLC';
  const control = owner === 'DLC' ? controlField(record, '001')?.value : undefined;
  const number = subfieldValue(dataFields(record, '010')[0], 'a') ?? control ?? '';
  const card = parseCardNumber(number);
  return card ? printedCardNumber(card) : number.trim();
}

export function cardFoot(record: MarcRecord): CardFoot {
  const lc = dataFields(record, '050')[0];
  const lcCallNumber = fieldText(lc, 'ab')
    .replace(/ (?=\.[A-Z])/, '')
    .trim();
  return {
    lcCallNumber: lc?.ind1 === '1' ? enclosed(lcCallNumber, '[]') : lcCallNumber,
    dewey: runOn(dataFields(record, '082').map((field) => fieldText(field, 'a'))),
    cardNumber: cardNumber(record),
    others: dataFields(record, /^0(?:15|25|51|60|70|80|81)$/)
      .map((field) => fieldText(field, 'abc').trim())
      .filter(Boolean),
  };
}

import { controlField, dataFields, fieldText, subfieldValue, type DataField, type MarcRecord } from '../record/record';
import { parseCardNumber, printedCardNumber } from '../rules/numbers/cardNumber';
import { divideDeweyNumber, divideLcNumber, divideLocalNumber, isLcNumber } from './cards/divideCallNumber';
import { enclosed, runOn } from './printedField';

/** The numbers along the foot of a card, from left to right; each may be empty. */
export interface CardFoot {
  readonly lcCallNumber: string;
  readonly dewey: string;
  readonly cardNumber: string;
  /** National bibliography and overseas acquisition numbers, and other libraries' class numbers. */
  readonly others: readonly string[];
}

/** Where a call number may be and the subfields that make it: the library's own first, a bare Dewey class last. */
const CALL_NUMBERS: readonly (readonly [tag: string, codes: string])[] = [
  ['099', 'aef'],
  ['090', 'abef'],
  ['092', 'abef'],
  ['096', 'abef'],
  ['098', 'aef'],
  ['852', 'khijm'],
  ['050', 'ab'],
  ['055', 'ab'],
  ['060', 'ab'],
  ['082', 'ab'],
];

function callNumberText({ tag, subfields }: DataField, codes: string): string {
  const parts = subfields.filter(({ code, value }) => codes.includes(code) && value.trim() !== '');
  return (
    parts
      // Outside the local fields a second ‡a is an alternative class, not more of the call number.
      .filter(({ code }, index) => code !== 'a' || index === 0 || tag.startsWith('09'))
      .map(({ value }) => value.trim())
      // Appendix II ignores the delimiter, so a second Cutter runs on from the first.
      .reduce(
        (text, part) => (/\.[A-Z]\d+$/.test(text) && /^[A-Z]\d/.test(part) ? text + part : runOn([text, part])),
        '',
      )
  );
}

/** The call number, a line for each part, as on a card's margin or a spine. */
export function callNumberLines(record: MarcRecord): string[] {
  for (const [tag, codes] of CALL_NUMBERS) {
    const field = dataFields(record, tag).find((each) => fieldText(each, codes).trim() !== '');
    if (!field) continue;
    // 099 is divided by whoever keyed it.
    if (tag === '099') return divideLocalNumber(fieldText(field, codes));
    const text = callNumberText(field, codes);
    return tag !== '082' && tag !== '092' && isLcNumber(text) ? divideLcNumber(text) : divideDeweyNumber(text);
  }
  return [];
}

/** Where the book is kept and how many there are, for the shelflist. */
export function holdings(record: MarcRecord): string {
  const local = dataFields(record, '090').map((field) =>
    runOn(
      [
        fieldText(field, 'c'),
        fieldText(field, 'd').replace(/^\d+$/, (count) => `${count} ${count === '1' ? 'copy' : 'copies'}`),
      ],
      ', ',
    ),
  );
  const text = runOn([...local, ...dataFields(record, '852').map((field) => fieldText(field, 'abctp'))], '; ');
  return text && `Holdings: ${text}`;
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
  const lcCallNumber = lc ? callNumberText(lc, 'ab').replace(/ (?=\.[A-Z])/, '') : '';
  return {
    lcCallNumber: lc?.ind1 === '1' ? enclosed(lcCallNumber, '[]') : lcCallNumber,
    dewey: runOn(dataFields(record, '082').map((field) => fieldText(field, 'a'))),
    cardNumber: cardNumber(record),
    others: dataFields(record, /^0(?:15|25|51|60|70|80|81)$/)
      .map((field) => fieldText(field, /^0[12]5$/.test(field.tag) ? 'a' : 'abc').trim())
      .filter(Boolean),
  };
}

import { rulesOf } from '../../record/format';
import { controlField, dataFields, fieldText, mainEntry, subfieldValue, type MarcRecord } from '../../record/record';
import { wordsOf } from '../../record/words';
import { readBookNumber, toIsbn } from '../numbers/bookNumber';
import { parseCardNumber } from '../numbers/cardNumber';
import { BLANK } from './parts';
import { keyedCodes, searchCode } from './searchCode';

/** What tells one card from another. A part that the card lacks is empty. */
export interface Identity {
  readonly card: string;
  /** Thirteen-digit forms without the check digit, so that an SBN meets its ISBN. */
  readonly isbns: readonly string[];
  /** The generated search code, then any others that were keyed. */
  readonly codes: readonly string[];
  /** The code's author and title. With no author it is too common, so heading and title stand in for it. */
  readonly work: string;
  /** The number of the edition, and the part of the work. */
  readonly edition: string;
}

const NOT_LC = /^(?:mws|oc[mn])$/;

function cardOf(record: MarcRecord): string {
  const control = rulesOf(record) === 'marc2' ? controlField(record, '001')?.value : undefined;
  const number = parseCardNumber(subfieldValue(dataFields(record, '010')[0], 'a') ?? control ?? '');
  return number && !NOT_LC.test(number.prefix) ? number.prefix + number.digits + number.supplement : '';
}

function isbnsOf(record: MarcRecord): string[] {
  return dataFields(record, '020').flatMap((field) => {
    const read = readBookNumber(subfieldValue(field, 'a') ?? '');
    return read ? `978${toIsbn(read.number)}`.slice(-13, -1) : [];
  });
}

export function identityOf(record: MarcRecord): Identity {
  const code = searchCode(record);
  const [title] = dataFields(record, '245');
  const named = code?.startsWith(BLANK) && `${fieldText(mainEntry(record), 'abnd')} ${fieldText(title, 'a')}`;
  const edition = /\d+/.exec(fieldText(dataFields(record, '250')[0], 'a'))?.[0] ?? '';
  return {
    card: cardOf(record),
    isbns: isbnsOf(record),
    codes: [...new Set([...(code ? [code] : []), ...keyedCodes(record)])],
    work: named ? wordsOf(named).join('') : (code?.slice(0, 12) ?? ''),
    edition: wordsOf(`${edition} ${fieldText(title, 'np')}`).join(' '),
  };
}

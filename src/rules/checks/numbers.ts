import { isDataField, type MarcRecord } from '../../record/record';
import type { Finding } from '../finding';
import { readBookNumber } from '../numbers/bookNumber';
import { parseCardNumber } from '../numbers/cardNumber';
import { atText, error, replaceText, warning, type Spot, type TextSpot } from './report';

/** No repair is offered for a check digit: the slip is more often in one of the other digits. */
function bookNumberFault(text: string, spot: Spot): Finding | undefined {
  const read = readBookNumber(text);
  if (!read) {
    const message = `"${text}" is not a book number. An SBN has 9 digits and an ISBN 10 or 13; the last of 9 or 10 may be X.`;
    return error('book-number', spot, message);
  }
  if (!read.valid) {
    const message = `${read.number} fails its check: the other digits call for a last digit of ${read.rightCheckDigit}. Compare every digit with the card.`;
    return error('check-digit', spot, message);
  }
  if (read.kind !== 'isbn13' || /^97[89]/.test(read.number)) return undefined;
  return error('book-number', spot, `${read.number} is not an ISBN. One of 13 digits begins with 978 or 979.`);
}

/** Nearly every number in a file is already in this form. */
const FILED = /^(?:[a-z ]{3}\d{8} ?|[a-z ]{2}20\d{8})$/;

function cardNumberFault(text: string, spot: TextSpot): Finding | undefined {
  if (FILED.test(text) || parseCardNumber(text)) return undefined;
  const blanked = text.replace(/[#^_\\ƀ]/g, ' ');
  if (parseCardNumber(blanked)) {
    const message = 'This card number has marks where blanks are meant. Use real blanks.';
    return warning('typed-blank', spot, message, replaceText(spot, blanked, 'Use blanks'));
  }
  const message = `"${text.trim()}" is not an LC card number. Key the year, a hyphen and up to six digits, after any prefix: 64-8616, agr25-1034 or 2001-45944.`;
  return error('card-number', spot, message);
}

export function checkNumbers(record: MarcRecord, found: Finding[]): void {
  for (const field of record.fields) {
    const { tag } = field;
    const fault =
      tag === '020' || tag === '021' ? bookNumberFault : (tag === '010' || tag === '011') && cardNumberFault;
    if (!fault || !isDataField(field)) continue;
    for (const subfield of field.subfields) {
      const finding = subfield.code === 'a' && subfield.value.trim() && fault(subfield.value, atText(field, subfield));
      if (finding) found.push(finding);
    }
  }
}

import { describe, expect, it } from 'vitest';
import { readBookNumber, toIsbn } from './bookNumber';
import { parseCardNumber, printedCardNumber, toControlNumber } from './cardNumber';

describe('book numbers', () => {
  it.each([
    ['SBN 340 01381 8', '340013818', 'sbn', ''],
    ['949999 00 8', '949999008', 'sbn', ''],
    ['0-8044-2957-x (pbk.)', '080442957X', 'isbn10', '(pbk.)'],
    ['ISBN-13: 978–0–306–40615–7', '9780306406157', 'isbn13', ''],
    ['0306406152 25/-', '0306406152', 'isbn10', '25/-'],
    ['340013818 2 v.', '340013818', 'sbn', '2 v.'],
  ])('reads %s', (text, number, kind, qualifier) => {
    expect(readBookNumber(text)).toMatchObject({ number, kind, qualifier, valid: true });
  });

  it('catches any one wrong digit', () => {
    for (const number of ['340013818', '0306406152', '9780306406157']) {
      for (let at = 0; at < number.length; at++) {
        const slip = number.slice(0, at) + ((Number(number[at]) + 3) % 10) + number.slice(at + 1);
        expect(readBookNumber(slip)?.valid).toBe(false);
      }
    }
  });

  it.each(['', 'pbk.', '12345678', '12345678901'])('finds none in "%s"', (text) => {
    expect(readBookNumber(text)).toBeUndefined();
  });

  it('makes a valid ISBN of an SBN', () => {
    expect(readBookNumber(toIsbn('340013818'))).toMatchObject({ number: '0340013818', valid: true });
    expect(toIsbn('0306406152')).toBe('0306406152');
  });
});

describe('card numbers', () => {
  it.each([
    ['64-8616', '   64008616 ', '64-8616'],
    ['67-00000', '   67000000 ', '67-00000'],
    ['4—1234', '   04001234 ', '04-1234'],
    ['Agr 25-1034 rev', 'agr25001034 /rev', 'Agr 25-1034 rev'],
    ['A 62-77/CD', 'a  62000077 /CD', 'A 62-77/CD'],
    ['52-1234*', '   52001234 /*', '52-1234*'],
    ['640086161', '   640086161', '64-8616'],
    ['2001-12345', '  2001012345', '2001-12345'],
  ])('files %s as "%s"', (keyed, filed, printed) => {
    const number = parseCardNumber(keyed)!;
    expect(toControlNumber(number)).toBe(filed);
    expect(printedCardNumber(number)).toBe(printed);
    expect(parseCardNumber(filed)).toEqual(number);
  });

  it.each(['', '8616', '64-1234567', 'abcd64-1', '64-8616 and more'])('refuses "%s"', (text) => {
    expect(parseCardNumber(text)).toBeUndefined();
  });
});

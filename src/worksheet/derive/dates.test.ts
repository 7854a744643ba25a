import { describe, expect, it } from 'vitest';
import { deriveDates } from './dates';

function derived(dates, more = {}) {
  const result = deriveDates({ dates, imprint: `London, Macmillan, ${dates}`, edition: '', notes: [], ...more });
  return result && `${result.key} ${result.date1} ${result.date2}`.trim();
}

describe('the Report’s date tables', () => {
  it.each([
    ['1966', 's 1966'],
    ['c1966', 's 1966'],
    ['1966 [i.e. 1965]', 's 1965'],
    ['1965 [i.e. 1966]', 's 1966'],
    ['anno XVIII [1939]', 's 1939'],
    ['[1966 or 1967]', 's 1966'],
    ['[1966?]', 's 1966'],
    ['[ca. 1966]', 's 1966'],
    ['1966/67', 's 1966'],
    ['1966 c1965', 'c 1966 1965'],
    ['[n.d.]', 'n'],
    ['1966-67 [v. 1, 1967]', 'm 1966 1967'],
    ['1966- (loose-leaf)', 'm 1966 9999'],
    ['[196-]', 'q 1960 1969'],
    ['[19--]', 'q 1900 1999'],
    ['[196-?]', 'q 1960 1969'],
    ['194_', 'q 1940 1949'],
    ['19__', 'q 1900 1999'],
  ])('%s', (dates, right) => {
    expect(derived(dates)).toBe(right);
  });

  it.each([
    ['1966 [c1950]', 'Published in Dublin in 1741', 'r 1966 1741'],
    ['1966 [c1950]', 'Published in Dublin (in 1741)', 'r 1966 1741'],
    ['1966', 'First published in 1913', 'r 1966 1913'],
    ['1966', "Reprinted from Green Howard's Gazette", 'r 1966'],
  ])('%s with the note %s', (dates, note, right) => {
    expect(derived(dates, { notes: [note] })).toBe(right);
  });

  it.each([
    ['[1956?]', 'r 1956 1867'],
    ['[195-?]', 'q 1950 1959'],
  ])('a second imprint dated %s', (date, right) => {
    const imprint = `London, Macmillan, 1867 Dubuque, Iowa, W. C. Brown Reprint Library ${date}`;
    expect(derived(`1867 ${date}`, { imprint })).toBe(right);
  });

  it.each([
    ['Reprinted from the 1817 ed.,', '1965.', 'r 1965 1817'],
    ['Neudruck [der Ausg.] 1896.', '(1966?-)', 'm 1966 9999'],
  ])('the edition statement %s', (edition, dates, right) => {
    expect(derived(dates, { edition })).toBe(right);
  });
});

describe('other imprint dates', () => {
  it.each([
    ['1965, c1964.', 'c 1965 1964'],
    ['1961 [c1960]', 'c 1961 1960'],
    ['(1966)', 's 1966'],
    ['1966-', 'm 1966 9999'],
    ['1898-02.', 'm 1898 1902'],
    ['1984 [that is, 1986]', 's 1986'],
    ['MDCCXLI.', 's 1741'],
    ['5727 [1967]', 's 1967'],
    ['[between 1906 and 1912]', 'q 1906 1912'],
    ['', undefined],
  ])('%s', (dates, right) => {
    expect(derived(dates)).toBe(right);
  });

  it('takes the true date of the Manual’s false imprint', () => {
    const imprint = 'Paris, Impr. Vincent, 1798 [i.e. Bruxelles, Moens, 1883]';
    expect(derived('1798 1883]', { imprint })).toBe('s 1883');
  });

  it('dates a photographic copy by its note', () => {
    expect(derived('1912.', { notes: ['Photo-offset. Spartanburg, S.C., Reprint Co., 1968.'] })).toBe('r 1968 1912');
  });

  it('takes no date from an ordinary note', () => {
    expect(derived('1966.', { notes: ['Lectures given in 1961.'] })).toBe('s 1966');
  });
});

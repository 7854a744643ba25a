const ROMAN: Readonly<Record<string, number>> = { m: 1000, d: 500, c: 100, l: 50, x: 10, v: 5, i: 1 };

function romanYear(numeral: string): string {
  const values = Array.from(numeral.replace(/[^a-z]/g, ''), (letter) => ROMAN[letter] ?? 0);
  const year = values.reduce((sum, value, index) => sum + (value < (values[index + 1] ?? 0) ? -value : value), 0);
  return year >= 1450 && year < 2100 ? String(year) : numeral;
}

/**
 * An imprint date with only what decides the fixed field left in it: Gregorian years in digits, `c` before a
 * copyright year, and hyphens for spans and missing digits.
 */
export function plainDates(dates: string): string {
  const text = dates
    .toLowerCase()
    .replace(/[\p{Pd}_]/gu, '-')
    .replace('that is', 'i.e.')
    .replace(/(?:©|℗|\bcopyright|\bcop\.|\bc\.?|\bp(?=\d))\s*\[?(?=\d{4})/g, 'c')
    .replace(/\bm(?:[. ]{0,2}[mdclxvi])+\b/g, romanYear)
    // The date of one volume says nothing of the set.
    .replace(/[[(](?:v|vol|pt|t|bd)\. ?\d[^\])]*[\])]?/g, '')
    // A correction of a span's last year leaves its first standing; any other replaces what it follows.
    .replace(/-\d+ ?\[i\. ?e\.,? ?(\d+)\]/, '-$1')
    .replace(/c?\d[\d/-]*\??[ ,]*[[(]? ?i\. ?e\.,? ?(?=c?\d{4})/g, '')
    // A bracketed year after a year of another calendar, or a wrong one, is the true date.
    .replace(/^[^[]*\d[^[\d]*(?<!-)\[(?=\d{3}[\d-](?![^\]]*(?:printing|impr)))/, (before) =>
      /^\W*c\d{4}\W*$/.test(before) ? before : '[',
    )
    .replace(/[[\]()<>?]/g, '');
  const withoutPrinting = text.replace(/\d{4} (?:printing|impression)/, '');
  return /\d{4}/.test(withoutPrinting) ? withoutPrinting : text;
}

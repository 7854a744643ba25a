/** What a 1 or an I is mistaken for. */
const STROKE = '[1Il|!]';
const ROMAN = 'I II III IV V VI VII VIII IX X XI XII'.split(' ');

/** Slips that have one reading on a card, each with its mending. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/[‘’]/g, "'"],
  [/[“”]/g, '"'],
  [/ﬁ/g, 'fi'],
  [/ﬂ/g, 'fl'],
  [/[-~]*[—–][-—–~]*|-{3,}|~-|-~/g, '--'],
  // A span of years or pages has a hyphen. A subdivision that is a date follows a word or a whole span.
  [/(?<![-\d])(\d{1,4})--(?=\d)/g, '$1-'],
  [/(?<=\d ?)(?:em|crn|cn|om)(?=\.|$)/gm, 'cm'],
  [/\b[i1l]{3}us(?=[.,])/g, 'illus'],
  [/(?<=: (?:[a-z.]+ )?)[i1l][1l]{2}(?=[.,])/g, 'ill'],
  [/\b[lI](?=[5-9]\d\d\b)/g, '1'],
  [/(?<=\b1[5-9])[Oo](?=\d\b)|(?<=\b1[5-9]\d)[Oo]\b/g, '0'],
  [/(?<=[ [])[¢€©](?=(?:1[5-9]|20)\d\d)/g, 'c'],
  // Leaves, in a collation.
  [/^( *(?:[ivxl]+, )?\[?\d+\]?) [1I|]\.(?=.* cm\b)/gm, '$1 l.'],
  [/(?<=[a-z]{2}) ([.,])(?= [^.]|$)(?<!\. \.)/gm, '$1'],
];

const NUMBER = new RegExp(`(?<=^\\s*|[.)?"\\]-]\\s+)((?:${STROKE}|[VXT]){1,4}|\\d{1,2})[.,](?=\\s|$)`, 'g');
const FIRST_TRACING = new RegExp(`^ *${STROKE}[.,] +["A-Z]`, 'gm');

/** Tracings count 1, 2, 3 and then I, II, III, so the place of a row of strokes says what it is. */
function renumber(tracings: string): string {
  const numbers = [...tracings.matchAll(NUMBER)].map((match) => match[1] ?? '');
  const asRoman = (number: string): string => number.replace(/[1l|!T]/g, 'I');
  const second = numbers.slice(1).find((number) => number === '2' || /^II?$/.test(asRoman(number)));
  const isAddedEntry = second === undefined ? /^\s*\S+ +(Title|Series)\b/.test(tracings) : asRoman(second) === 'II';
  let [subjects, added] = [0, 0];
  return tracings.replace(NUMBER, (whole, number: string) => {
    if (subjects + added === 0 && !isAddedEntry) {
      // Alone, "I. Name" and "1. Subject" can be told apart only by the print.
      if (second === undefined && number === 'I' && !tracings.includes('--')) return whole;
      return `${++subjects}.`;
    }
    if (added === 0 && number === String(subjects + 1)) return `${++subjects}.`;
    // A lone T is more often an initial.
    return number !== 'T' && asRoman(number) === ROMAN[added] ? `${ROMAN[added++]}.` : whole;
  });
}

/** Mends the slips of OCR that a card's conventions make certain. */
export function mend(read: string): string {
  const text = SLIPS.reduce((mended, [slip, right]) => mended.replace(slip, right), read);
  const starts = [...text.matchAll(FIRST_TRACING)].map((match) => match.index);
  // The tracings follow the collation and any numbered contents.
  const after = Math.max(text.search(/\d ?cm\b/), 0);
  const start = starts.find((index) => index > after && !/Contents\b[^\n]*\n$/i.test(text.slice(0, index)));
  return start === undefined ? text : text.slice(0, start) + renumber(text.slice(start));
}

/** What a 1 or an I is mistaken for. */
const STROKE = '[1Il|!]';
const ROMAN = 'I II III IV V VI VII VIII IX X XI XII'.split(' ');

/** Slips that have one reading on a card, each with its mending. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/[‘’]/g, "'"],
  [/[“”™]/g, '"'],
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
  // Cards have square brackets and no braces.
  [/\[?\{\[?/g, '['],
  [/\]?\}\]?/g, ']'],
  // A capital shaped like its small letter is sometimes read as both.
  [/\b(?=cC|oO|sS|vV|wW|zZ).(?=.[a-z]{2})/g, ''],
  [/(?<= )[.,](?=[;:] )/g, ''],
  [/(?<=^ *[xv]+[1il]*)1(?=[1il]*, \[?\d)/gm, 'i'],
  // Only a class number is followed by a stop and a cutter, and it begins with a letter.
  [/(?<=^ *)2(?=\d+(?:\.\d+)?\.[A-Za-z]\d)/gm, 'Z'],
  // The dash between the areas of an ISBD description.
  [/(?<= \/\s[^]*\.) -(?=\s)/g, ' --'],
  [/(?<=^ *)Vv(?=\. )/gm, 'v'],
  [/(?<=\b(?:p|v|ill)\.) ?; ?(?=\d\d(?: ?x ?\d\d)? cm)/g, ' ; '],
  // Leaves, in a collation.
  [/^( *(?:[ivxl]+, )?\[?\d+\]?) ?[1I|]\. ?(?=(?:[a-z:;].*)?\d\d cm\b)/gm, '$1 l. '],
  [/(?<=[a-z]{2}) ([.,])(?= [^.]|$)(?<!\. \.)/gm, '$1'],
];

/** The letter of a call number's cutter, which is always a capital. */
const CUTTER = /(?<=^ *[A-Z]{1,3}\d+(?:\.\d+)? ?\.)[a-z](?=\d)/gm;
const NUMBER = new RegExp(`(?<=^\\s*|[.)?"\\]-]\\s+)((?:${STROKE}|[VXTL]){1,4}|\\d{1,2})[.,](?=\\s|$)`, 'g');
const FIRST_TRACING = new RegExp(`^ *${STROKE}[.,] +["A-Z]`, 'gm');

/** Tracings count 1, 2, 3 and then I, II, III, so the place of a row of strokes says what it is. */
function renumber(tracings: string): string {
  const numbers = [...tracings.matchAll(NUMBER)].map((match) => match[1] ?? '');
  const asRoman = (number: string): string => number.replace(/[1l|!TL]/g, 'I');
  const second = numbers.slice(1).find((number) => number === '2' || /^II?$/.test(asRoman(number)));
  // In "I. Lenin, V. I. II. Title." the second I is an initial, so the print is trusted.
  const hasInitialI = numbers[0] === 'I' && second === 'I' && /\b[A-Z]\.\s+I\.\s+(?!Title|Series)/.test(tracings);
  const isAddedEntry = hasInitialI || asRoman(second ?? '') === 'II' || /^\s*\S+ +(Title|Series)[.:]/.test(tracings);
  let [subjects, added] = [0, 0];
  return tracings.replace(NUMBER, (whole, number: string) => {
    if (subjects + added === 0 && !isAddedEntry) {
      // Alone, "I. Name" and "1. Subject" can be told apart only by the print.
      if (second === undefined && number === 'I' && !tracings.includes('--')) return whole;
      return `${++subjects}.`;
    }
    if (subjects > 0 && added === 0 && number === String(subjects + 1)) return `${++subjects}.`;
    // A lone T or L is more often an initial.
    return !/^[TL]$/.test(number) && asRoman(number) === ROMAN[added] ? `${ROMAN[added++]}.` : whole;
  });
}

/** Mends the slips of OCR that a card's conventions make certain. */
export function mend(read: string): string {
  const text = SLIPS.reduce((mended, [slip, right]) => mended.replace(slip, right), read).replace(CUTTER, (letter) =>
    letter.toUpperCase(),
  );
  const starts = [...text.matchAll(FIRST_TRACING)].map((match) => match.index);
  // The tracings follow the collation and any numbered contents.
  const after = text.search(/\d ?cm\b/);
  const start = starts.find((index) => index > after && !/Contents\b[^\n]*\n$/i.test(text.slice(0, index)));
  return start === undefined ? text : text.slice(0, start) + renumber(text.slice(start));
}

import { countryOfPlace } from '../../worksheet/derive/country';
import { CITIES, QUALIFIERS } from '../../worksheet/derive/gazetteer';
import { hasBodyWord } from '../../worksheet/headings/headingWords';
import { AND } from './lexicon/authorWords';
import { AT, IMPRINT_PLACES, MORE_PLACES, NO_PLACE, PLACE_LINK, PUBLISHER } from './lexicon/imprintWords';
import { keysOf, phraseEnd, textOf, type Word } from './words';

/** A place of publication with its state or country. */
export interface Place {
  readonly end: number;
  /** `shaped` is an unknown name that is written as a place would be. */
  readonly kind: 'known' | 'qualified' | 'shaped' | 'unlikely';
}

const RIVER = / (?:am|an der|im|in|bei|a|i|sur|na|upon|on|de|del) .*| (?:shi|shih|si|m|main|saale|br|etc|u a|\d.*)$/;

function isListed(name: string): boolean {
  return CITIES.has(name) || IMPRINT_PLACES.has(name);
}

function isCity(name: string): boolean {
  const bare = name.replace(AT, '');
  if (isListed(name) || isListed(bare) || isListed(bare.replace(RIVER, '')) || NO_PLACE.test(name)) return true;
  // "Boston and New York", "Moskva-Leningrad", "Berlin-Dahlem".
  const [first = '', second] = bare.split(/ (?:and|und|et|y|u) /);
  return second !== undefined && (isListed(first) || isListed(second));
}

function isQualifier(words: readonly Word[]): boolean {
  const name = keysOf(words).replace(/ (?:\d[\d ]*|etc|u s a)$/, '');
  if (!words[0]?.capital || words.length > 4) return false;
  if (/^\w\w?$/.test(name) && !/^\W*(?:[A-Z]{2}\b|\w\w?\.)/.test(textOf(words))) return false;
  if (QUALIFIERS.has(name)) return !/^(?:new york|washington|quebec)$/.test(name);
  // The gazetteer also finds a state at the end of a longer name, so the name without its first word must fail.
  const isWhole = words.length === 1 || countryOfPlace(`x, ${name}`) !== undefined;
  return isWhole && !CITIES.has(name) && countryOfPlace(`x, ${name}`) !== undefined;
}

/** Where the state or country that starts at `from` ends; `from` if there is none. */
function qualifierEnd(words: readonly Word[], from: number): number {
  const first = words[from];
  if (!first || !/comma|bracket|stop|dot/.test(first.gap)) return from;
  const end = phraseEnd(words, from);
  const phrase = words.slice(from, end);
  if (MORE_PLACES.test(first.ahead) && phrase.length <= 2) return end;
  if (first.ahead.startsWith('i e ') || (first.text.startsWith('(') && /\d/.test(first.text))) {
    const close = words.findIndex((word, at) => at > from && word.closed);
    return close < 0 ? from : close;
  }
  if (isQualifier(phrase)) return end;
  const isState = /^(?:new york|washington|quebec)$/.test(keysOf(phrase));
  return isState &&
    !CITIES.get(keysOf(words.slice(Math.max(0, from - 2), from)).replace(/^.* (?=london|boston|chicago|berlin)/, '')) &&
    !isListed(words[from - 1]?.key ?? '')
    ? end
    : from;
}

function isShaped(name: readonly Word[]): boolean {
  const keys = keysOf(name);
  if (name.length > 4 || !name.at(-1)?.capital || PUBLISHER.test(keys) || hasBodyWord(keys)) return false;
  if (/^\W*\p{Lu}\. /u.test(textOf(name)) || /\d/.test(keys)) return false;
  return name.every((word, at) => word.capital || (at > 0 && (PLACE_LINK.test(word.key) || AND.test(word.key))));
}

/** Reads the words from `from` as a place. `words` stops short of the date. */
export function placeAt(words: readonly Word[], from: number): Place {
  const nameEnd = phraseEnd(words, from);
  const name = words.slice(from, nameEnd);
  let end = nameEnd;
  for (let next = qualifierEnd(words, end); next > end; next = qualifierEnd(words, end)) end = next;
  const keys = keysOf(name);
  const hyphened = name.length === 1 && isListed(keys.split(' ')[0] ?? '') && keys.indexOf(' ') > 2;
  const written = name.some((word) => word.capital) || NO_PLACE.test(keys);
  if (written && (isCity(keys) || hyphened)) return { end, kind: keys.length > 1 ? 'known' : 'shaped' };
  if (!isShaped(name)) return { end, kind: 'unlikely' };
  return { end, kind: end > nameEnd ? 'qualified' : 'shaped' };
}

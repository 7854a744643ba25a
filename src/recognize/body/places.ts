import { COUNTRIES } from '../../rules/codes/countries';
import { foldName } from '../../rules/codes/foldName';
import { CITIES, QUALIFIERS } from '../../worksheet/derive/gazetteer';
import { hasBodyWord } from '../../worksheet/headings/headingWords';
import { AND, DEED, SHARE } from './lexicon/authorWords';
import { AT, MORE_PLACES, NO_PLACE, PLACE_LINK, PUBLISHER, REGION } from './lexicon/imprintWords';
import { IMPRINT_PLACES } from './lexicon/towns';
import { keysOf, nextWhere, phraseEnd, textOf, type Word } from './words';

/** A place of publication with its state or country. */
export interface Place {
  readonly end: number;
  /** `shaped` is an unknown name that is written as a place would be. */
  readonly kind: 'known' | 'qualified' | 'shaped' | 'unlikely';
}

const RIVER =
  / (?:am|an der|im|in|bei|b|a|i|v|vor|ob|sur|les|en|na|upon|on|de|del)(?: \w+){1,2}$| (?:shi|shih|si|m|main|saale|br|etc|u a|\d.*)$/;

/** A spa, or a town that is told from its namesakes by a river. */
const TOWN_SHAPE = /^bad [a-z]{4,}(?: [a-z]){0,3}$|^[a-z]{4,} (?:a [dm]|i (?:br?|w)|a rh)(?: [a-z]+)?$/;

/** French imprints may open with the number of the department: "92-Suresnes". */
const POSTAL_CODE = /^\W?(?:\d\d-|\d{5}[ -])\p{Lu}\S+,$/u;

const COUNTRY_NAMES = new Set([...COUNTRIES.values()].map((name) => foldName(name.replace(/ \(.*/, ''))));

/** Cities that are also states, with the code that the towns in the state have. */
const CITY_STATES: Readonly<Record<string, string>> = { 'new york': 'nyu', washington: 'wau', quebec: 'quc' };

function isListed(name: string): boolean {
  return CITIES.has(name) || IMPRINT_PLACES.has(name);
}

export function opensCity({ capital, key, ahead }: Word): boolean {
  return capital && key.length > 2 && (isListed(key) || isListed(ahead.split(' ', 2).join(' ')));
}

/** Soviet publishers go in quotation marks, and many by the name of a place. */
function isQuoted({ text }: Word): boolean {
  return /^["“„«]/.test(text);
}

function isCity(name: string): boolean {
  const bare = name.replace(AT, '');
  const town = bare.replace(RIVER, '');
  if (isListed(name) || isListed(bare) || (town.length > 2 && isListed(town)) || NO_PLACE.test(name)) return true;
  if (TOWN_SHAPE.test(bare)) return true;
  // "Boston and New York"
  const [first = '', second] = bare.split(/ (?:and|und|et|y|u) /);
  return (
    second !== undefined &&
    first.length > 2 &&
    second.length > 2 &&
    isListed(first) &&
    (isListed(second) || !second.includes(' '))
  );
}

function isQualifier(words: readonly Word[], town: string): boolean {
  const name = keysOf(words).replace(/^the | (?:\d[\d ]*|etc|u s a)$/g, '');
  const text = textOf(words);
  if (!words.at(-1)?.capital && !words[0]?.capital) return false;
  if (/^\w\w?$/.test(name)) return /^\W*[A-Z]{2}\b/.test(text) || (text.includes('.') && QUALIFIERS.has(name));
  const state = CITY_STATES[name];
  if (state) return isListed(town) ? CITIES.get(town) === state : town !== '';
  return QUALIFIERS.has(name) || REGION.test(name) || (COUNTRY_NAMES.has(name) && !CITIES.has(name));
}

/** Where the state, country or address that starts at `from` ends; `from` if there is none. */
function qualifierEnd(words: readonly Word[], from: number, town: string): number {
  const first = words[from];
  if (!first || isQuoted(first) || !(first.opens || /comma|bracket|stop/.test(first.gap))) return from;
  const end = phraseEnd(words, from);
  const phrase = words.slice(from, end);
  if (MORE_PLACES.test(first.ahead) && phrase.length <= 2) return end;
  if (first.ahead.startsWith('i e ') && end < words.length) return end;
  if (first.text.startsWith('(') && first.gap !== 'comma') {
    const close = nextWhere(words, from, (word) => !word.aside);
    if (close < words.length) return close;
  }
  return phrase.length <= 4 && isQualifier(phrase, town) ? end : from;
}

function isShaped(name: readonly Word[]): boolean {
  const keys = keysOf(name);
  if (name.length > 4 || !(name.at(-1)?.capital || / shih?$/.test(keys)) || PUBLISHER.test(keys) || hasBodyWord(keys))
    return false;
  if (/^\W*\p{Lu}\. /u.test(textOf(name)) || /\d/.test(keys) || DEED.test(keys) || SHARE.test(keys)) return false;
  return name.every((word, at) => word.capital || (at > 0 && (PLACE_LINK.test(word.key) || AND.test(word.key))));
}

/** Reads the words from `from` as a place. `words` stops short of the date. */
export function placeAt(words: readonly Word[], from: number): Place {
  const nameEnd = phraseEnd(words, from);
  const name = words.slice(from, nameEnd);
  const keys = keysOf(name);
  let end = nameEnd;
  for (let next = qualifierEnd(words, end, keys); next > end; next = qualifierEnd(words, end, '')) end = next;
  // "Moskva-Leningrad", "Berlin-Dahlem"
  const hyphened = name.length === 1 && keys.indexOf(' ') > 2 && isListed(keys.split(' ')[0] ?? '');
  if (name[0] && isQuoted(name[0])) return { end: nameEnd, kind: 'unlikely' };
  const written = name.some((word) => /\p{Lu}/u.test(word.text)) || NO_PLACE.test(keys);
  // "Bar-sur-Aube", "Rostov-na-Donu"
  const riverside = name.length === 1 && /^\W?\p{Lu}\S+-(?:sur|sous|les|lès|en|le|la|na)-\p{Lu}/u.test(textOf(name));
  if (written && (isCity(keys) || hyphened || riverside)) return { end, kind: keys.length > 1 ? 'known' : 'shaped' };
  if (POSTAL_CODE.test(textOf(name))) return { end, kind: 'qualified' };
  if (!isShaped(name)) return { end, kind: 'unlikely' };
  return { end, kind: end > nameEnd ? 'qualified' : 'shaped' };
}

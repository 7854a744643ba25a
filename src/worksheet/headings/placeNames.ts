import { COUNTRIES, OBSOLETE_COUNTRIES } from '../../rules/codes/countries';
import { foldName } from '../../rules/codes/foldName';
import { CITIES, QUALIFIERS } from '../derive/gazetteer';
import { hasBodyWord } from './headingWords';
import { FEATURE, NOT_A_PLACE, OTHER_PLACES, PART_OF, PLACE_KIND } from './placeWords';

let knownPlaces: ReadonlySet<string> | undefined;

/** Takes a folded name. "Southeastern Europe" is known because Europe is. */
function isKnown(name: string): boolean {
  knownPlaces ??= new Set([
    ...[...COUNTRIES.values(), ...[...OBSOLETE_COUNTRIES.values()].map((country) => country.name)].map((country) =>
      foldName(country.replace(/ \(.*/, '')),
    ),
    ...CITIES.keys(),
    ...OTHER_PLACES,
  ]);
  return knownPlaces.has(name) || (PART_OF.test(name) && isKnown(name.replace(PART_OF, '')));
}

/** What may follow a place in parentheses or after a comma: a larger place, or the kind of place it is. */
function isQualifier(text: string): boolean {
  const name = foldName(text);
  // "Co." ends a firm's name, and "Ed." or "Al" a person's; the postal codes are told apart by their capitals.
  if (/^\w\w$/.test(name) && !/^(?:[A-Z]{2}|Ga|Ia|Ky|La|Me|Md|Mo|Or|Pa|Va|Vt)\.?$/.test(text.trim())) return false;
  return QUALIFIERS.has(name) || name.endsWith(' county') || isKnown(name) || PLACE_KIND.test(name);
}

/** Capitalized throughout, as a proper name is and a topic is not. */
export function isProperName(name: string): boolean {
  const words = name.replace(/\b(?:of|the|and|on|upon|de|del|da|do|du|des|la|le|am|an|der|im|el|al|en|sur)\b/g, '');
  return /^\P{L}*\p{Lu}/u.test(words) && !/ \p{Ll}{2}|\d/u.test(words);
}

function isFeature(name: string): boolean {
  // Older headings leave the generic word in lower case: "Mississippi river".
  return FEATURE.test(foldName(name)) && isProperName(name.replace(/ (?:river|valley|county|region|island)$/, ''));
}

/** Whether a whole heading element, its ending punctuation aside, names a jurisdiction, region or natural feature. */
export function isPlaceName(text: string): boolean {
  const [name = '', ...qualifiers] = text
    .split(/[,():;]/)
    .map((part) => part.trim().replace(/\.$/, ''))
    .filter(Boolean);
  const folded = foldName(name);
  if (qualifiers.length === 0 && isKnown(folded)) return true;
  const qualified = (part: string): boolean => isQualifier(part) || part.split(/ and |-/).every(isQualifier);
  // An inverted feature: "Erie, Lake".
  if (/^(?:Lake|Mount|Cape|Fort|(?:Gulf|Bay|Sea|Isle|Strait) of)$/.test(qualifiers[0] ?? '')) return true;
  if (isKnown(folded))
    return qualifiers.every((part) => qualified(part) || /^\d|\bRepublic\b/.test(part) || isFeature(part));

  // A body's word can begin a town's name ("College Park", "Union County") but does not end one.
  const lastWords = name.replace(/^\S+ (?=\S+$)/, '');
  if (hasBodyWord(lastWords) || NOT_A_PLACE.test(folded) || /\p{L}{4}\. \p{Lu}/u.test(name)) return false;
  const last = qualifiers.at(-1);
  if (last === undefined) return isFeature(name);
  if (qualifiers.some((part) => hasBodyWord(part) && !PLACE_KIND.test(foldName(part)))) return false;
  if (isFeature(name)) return qualified(last);
  // Only a body is qualified by the whole nation, or has an ampersand or so many words.
  if (/^(?:U\.S|United States)$/.test(last) || /&|(?: \S+){4}/.test(name)) return false;
  return isProperName(name) && qualified(last) && !/^(?:North|South|East|West|Central)(?:ern)?$/.test(last);
}

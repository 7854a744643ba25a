import { COUNTRIES } from '../../rules/codes/countries';
import { foldName } from '../../rules/codes/foldName';
import { CITIES, QUALIFIERS } from './gazetteer';

const NO_PLACE = /^(?:n p|s l|o o|b m|no place|sine loco|place of publication not identified)$/;
const LEADING_WORDS = /^(?:(?:printed|published|imprime|gedruckt) )?(?:a|at|in|en|v|w|te|zu) /;
/** What follows a city's name and does not change it: "Frankfurt am Main", "Taibei Shi". */
const TRAILING_WORDS = / (?:(?:am|an der|im|a|i|bei) \w+.*|shi|shih|si|tukpyolsi|main|m|saale|etc|u a|\w?\d.*)$/;
const STREET_ADDRESS = /\([^)]*\d[^)]*\)?/;

let listedNames: ReadonlyMap<string, string> | undefined;

function listed(name: string): string | undefined {
  listedNames ??= new Map([...COUNTRIES].map(([code, listedName]) => [foldName(listedName), code]));
  return listedNames.get(name);
}

function cityCode(name: string): string | undefined {
  const bare = name.replace(LEADING_WORDS, '').replace(TRAILING_WORDS, '');
  return CITIES.get(name) ?? CITIES.get(bare);
}

function qualifierCode(name: string): string | undefined {
  const bare = name.replace(/ (?:\w*\d.*|etc|u s a|usa)$/, '');
  return QUALIFIERS.get(bare) ?? listed(bare);
}

/** A qualifier that lacks its comma: "Cambridge Mass." */
function trailingCode(name: string): string | undefined {
  const words = name.split(' ');
  const tails = words.slice(1).map((_, index) => words.slice(index + 1).join(' '));
  return tails
    .filter((tail) => tail.length > 1)
    .map(qualifierCode)
    .find(Boolean);
}

/** The more exact of two codes when they agree (Ontario, not Canada); otherwise the qualifier's. */
function narrowed(qualifier: string, city: string | undefined): string {
  if (qualifier === 'gau' && city === 'gs') return city;
  if (!/^xx[cku]$/.test(qualifier)) return qualifier;
  return city?.charAt(2) === qualifier.charAt(2) ? city : qualifier;
}

/** The country code for the first place of an imprint, or undefined when the place does not settle it. */
export function countryOfPlace(place: string): string | undefined {
  const first =
    place
      .replace(/^.*\bi\. ?e\.,?/, '')
      .replace(STREET_ADDRESS, '')
      .split(/[;:]/)[0] ?? '';
  const [name = '', ...rest] = first
    .split(/[,[\]()]| and | & /)
    .map(foldName)
    .filter(Boolean);
  if (NO_PLACE.test(name)) return rest.length ? countryOfPlace(rest.join(', ')) : 'xx';

  const city = cityCode(name);
  // In "London, New York" the second name is another place of publication; in "Ithaca, New York" it agrees anyway.
  const qualifiers = rest.filter((part) => !(city && CITIES.has(part))).flatMap((part) => qualifierCode(part) ?? []);
  // The last of "Essex, Conn." or "Victoria, B.C." decides, unless it is the whole country.
  const qualifier = qualifiers.findLast((code) => !/^(?:xx.|at)$/.test(code)) ?? qualifiers[0];
  if (qualifier) return narrowed(qualifier, city ?? listed(name));
  // Victoria alone is as likely to be the city in British Columbia.
  if (name === 'victoria') return undefined;
  const alone = name.length > 2 && !/^(?:kent|essex|man|act)$/.test(name) ? qualifierCode(name) : undefined;
  return city ?? alone ?? trailingCode(name) ?? rest.map(cityCode).find(Boolean);
}

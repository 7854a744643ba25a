import { hasBodyWord, isFormSubdivision, isUsualSubdivision } from './headingWords';
import { isPlaceName, isProperName } from './placeNames';

const PERIOD =
  /^(?:(?:to|ca\.|b\.c\.) )?\d|\b\d{1,2}(?:st|nd|rd|th|d) cent|(?:, +|\()(?:(?:ca\.|to) )?\d{2,4}\b|^(?:early works to|war of) \d|^pre-linn|^middle ages\b|\bperiod\b/i;
const GEOLOGIC_PERIOD =
  /^(?:\w+zoic|(?:Pale|E|Olig|Mi|Pli|Pleist|Hol|Ne)o[cg]ene|(?:Pre-?c|C)ambrian|Ordovician|Silurian|Devonian|Carboniferous|Mississippian|Pennsylvanian|Permian|Triassic|Jurassic|Cretaceous|Tertiary|Quaternary)\.?$/;
/** The endings of English common nouns, and the usual one-word subdivisions that have none of them. */
const COMMON_NOUN =
  /(?:[^s]s|[^aeo]y|[st]ion|ing|ment|ure|[ae]nce|ism|ship|age|ic|al|ive|ance|ness)$|^(?:Grammar|Style|Death|Drama|Art|Humor|Folklore|Climate|Commerce|Research|Design|Control|Growth|Law|Care|Health|Use|Staff|Finance|Food|Census|Trade|Transport|Forecast|Equipment|Software|Cost|Audit|Abstract|Index|Fire|Flood|Siege|Riot|Earthquake)$/;

/**
 * The code of a subject subdivision: y for a period, z for a place, x for any other. `previous` is the code of the
 * part before it: a place is often followed by a smaller one that no list could hold.
 */
export function subdivisionCode(text: string, previous = ''): string {
  // These are topics, dated or not.
  if (/^(?:Census|Elections|Appropriations)\b/.test(text)) return 'x';
  if (PERIOD.test(text) || GEOLOGIC_PERIOD.test(text)) return 'y';
  if (isPlaceName(text)) return 'z';
  const name = text.replace(/\.$/, '');
  const topical = name.includes(' ') ? /, |\. /.test(name) || hasBodyWord(name) : COMMON_NOUN.test(name);
  return previous === 'z' && isProperName(name) && !topical && !isUsualSubdivision(text) ? 'z' : 'x';
}

/**
 * True if the first of these subdivisions says what the book is. Before a topic ("Fiction--History and criticism") a
 * form is what the book is about; another form or a dictionary's language may follow it.
 */
export function opensWithForm([first = '', ...rest]: readonly string[]): boolean {
  const mayFollow = (text: string): boolean =>
    !text || isFormSubdivision(text) || (/^(?:Dictionaries|Conversation)/.test(first) && !isUsualSubdivision(text));
  return isFormSubdivision(first) && rest.every(mayFollow);
}

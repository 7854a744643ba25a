import { fold } from '../../record/words';
import { hasTitleWord } from '../../worksheet/headings/headingWords';
import { isPlaceName, isProperName } from '../../worksheet/headings/placeNames';
import { isJurisdiction, unitsOf } from './body';
import { bare, unqualified, withoutRemark, type Weights } from './heading';
import { isDatedMeeting } from './meeting';
import { aroundDates, isByname, nameAndTitle } from './person';
import { withoutRelators } from './relators';
import { hasBodyQualifier, isStandingBody, namesBody, namesMeeting } from './words/bodies';
import { opensWithForename } from './words/forenames';
import { hasPersonQualifier, isKnownByOneName, isRank, PARTICLES } from './words/persons';
import { hasTitleQualifier, isClassicTitle, isEnglish, isTitleOpening, namesPeriodical } from './words/topics';

/** One surname, forenames or initials, and perhaps dates: most headings are no more than this. */
const PLAIN_PERSON = /^\p{Lu}[\p{L}\p{M}'-]+,(?: \p{Lu}(?:\.|[\p{Ll}\p{M}]{3,}))+(?:, \d{4}-\d*)?[.,]?$/u;

/** The weight of a name with no comma, date or rank to vouch for it. */
const LONE_NAME = 0.3;

/** Whether every word could be part of a person's name. */
function isNameLike(text: string, most: number): boolean {
  const words = text.split(' ');
  const fits = (word: string): boolean =>
    /^[^\d&]*\p{Lu}\D*$/u.test(word) || PARTICLES.has(fold(word).replace(/(?<!\W)\W+$/, ''));
  return words.length <= most && words.every(fits);
}

/** How far the text is shaped like a person's name, whatever its words mean. */
export function personWeight(text: string): number {
  const [dated, dates] = aroundDates(text);
  const name = nameAndTitle(dated)[0];
  const [entry = '', second = '', third = ''] = unqualified(name).split(', ');
  if (/ (?:family|dynasty)$/.test(entry) || /^(?:House|Dukes|Counts|Earls) of$/.test(second)) return 0.95;
  if (isKnownByOneName(entry) && !second) return 0.95;
  if (!isNameLike(entry, 6)) return /-|^[bdf]/.test(dates) && !namesBody(entry) && !isEnglish(entry) ? 0.48 : 0;
  if (hasPersonQualifier(name)) return 0.9;
  // An older heading follows a newspaper or an institution with its city: "The Times, London".
  if (!dates && /^(?:The|Le|La|Il|El|Die|Der|Das) /.test(entry) && isPlaceName(second)) return 0.35;
  const organized = entry.includes(' ') && (namesBody(entry) || namesMeeting(entry));
  if (dates && name === dated) return organized ? 0.55 : 0.97;
  if (!second) return organized || /\(|\p{L}{2}\./u.test(bare(text)) ? 0 : LONE_NAME;
  if (
    /^(?:inc|ltd|llc|firm|co|s\.a|gmbh|incorporated|limited|publishers?|and|the)$|^(?:and|&) /i.test(second) ||
    hasBodyQualifier(name)
  )
    return 0.1;
  if (isByname(second)) return organized ? 0.3 : 0.9;
  if (!isNameLike(second, 7))
    return organized || namesBody(second) ? 0.1 : second.split(' ').length < 3 || /^\S+ \S+$/.test(entry) ? 0.55 : 0.3;
  // Cortés and Iglesia are surnames too.
  const hasForename = opensWithForename(second) && !isPlaceName(second) && isProperName(entry) && !third;
  if (organized) return hasForename || /^\p{Lu}\p{Ll}+ \p{Lu}$/u.test(second) ? 0.85 : 0.4;
  if (third && !isRank(third) && !/^[IVX]+$/.test(third))
    return namesBody(third) || /, (?:and|&) /.test(name) ? 0.2 : 0.7;
  return second.includes(' ') && namesBody(second) && !/\b\p{Lu}$/u.test(second) ? 0.6 : 0.9;
}

function meetingWeight(first: string): number {
  const name = unqualified(first);
  if (isDatedMeeting(first) && !hasBodyQualifier(first)) return namesMeeting(name) || !namesBody(name) ? 0.98 : 0.85;
  if (!namesMeeting(name)) return 0;
  if (isStandingBody(name)) return 0.3;
  return /[,(] ?\d{4}\b/.test(first)
    ? 0.98
    : hasBodyQualifier(first) ||
        /\b(?:Inc|Ltd)\b|Conference of|' Conference$|Forum$|Workshop$|Study Institute$/.test(name)
      ? 0.4
      : 0.82;
}

/** Weighs a main or added entry, which can only be a name or a title. */
export function nameWeights(text: string, isbd: boolean, isAuthor?: (name: string) => boolean): Weights {
  const { name, relators } = withoutRelators(withoutRemark(text).words);
  if (PLAIN_PERSON.test(name) && !namesBody(name)) return { person: 0.95 };
  const [first = '', second] = unitsOf(name, isbd);
  if (hasTitleQualifier(first) || isClassicTitle(name)) return { title: 1, body: 0.2 };
  const shaped = personWeight(name);
  const person =
    shaped === LONE_NAME && name.split(' ').length < 5 && !isPlaceName(name) && isAuthor?.(bare(name)) ? 0.6 : shaped;
  const governed =
    second !== undefined &&
    (shaped < 0.5 || namesBody(second)) &&
    !isTitleOpening(first) &&
    isJurisdiction(first, person < 0.5 && namesBody(second));
  if (governed && !/\d{4}-/.test(unqualified(first))) {
    const meets = !isbd && namesMeeting(second) && !/^(?:\w+ )?Congres/.test(second) && /, \d{4}/.test(second);
    return { body: 0.98, meeting: meets ? (/Convention/.test(second) ? 0.8 : 0.99) : 0, title: 0.1 };
  }
  const words = unqualified(first);
  const placed = person < 0.5 && isPlaceName(first);
  const organized =
    placed ||
    namesBody(words) ||
    hasBodyQualifier(first) ||
    /^\p{Lu}{2,}$| (?:SA|S\.A|SARL|KG|e\. ?V)$/u.test(words) ||
    (/ Collection\b|&/.test(words) && isProperName(words));
  const body = organized
    ? person >= 0.85
      ? 0.4
      : 0.8
    : isProperName(words) || relators.length > 0
      ? 0.5
      : isEnglish(words)
        ? 0.35
        : 0.45;
  const periodical =
    hasTitleWord(words) && (!organized || (hasTitleWord(words.split(' ')[0] ?? '') && !words.startsWith('Collection')));
  const title =
    relators.length > 0
      ? 0
      : periodical ||
          isTitleOpening(words) ||
          namesPeriodical(name) ||
          /\. (?:Selections|English|French|German|Spanish|Italian|Russian|Hebrew|Yiddish|Latin|Greek)(?:\.|$| [&(])/.test(
            name,
          )
        ? 0.82
        : 0.4;
  return { person, body, meeting: person > 0.95 && !isDatedMeeting(first) ? 0 : meetingWeight(first), title };
}

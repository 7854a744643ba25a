import { fold } from '../../record/words';
import { foldName } from '../../rules/codes/foldName';
import { isPlaceName, isProperName } from '../../worksheet/headings/placeNames';
import { IMPRINT_PLACES } from '../body/lexicon/towns';
import type { Clues } from '../guess';
import { isJurisdiction, unitsOf } from './body';
import { isOnCard, isPlaceOnCard } from './evidence';
import { bare, unqualified, withoutRemark, type Weights } from './heading';
import { invertedWeights } from './invertedWeights';
import { isDatedMeeting } from './meeting';
import { personWeight } from './nameWeights';
import { hasBodyQualifier, hasNationalAdjective, isStandingBody, namesBody, namesMeeting } from './words/bodies';
import { FORENAMES } from './words/forenames';
import { endsAsPlace, followsPlace, isDivision, isOtherPlace } from './words/places';
import {
  hasTitleQualifier,
  isCapitalizedTopic,
  isClassicTitle,
  isEnglish,
  isInvertedAdjective,
  isNamedGround,
  isTitleOpening,
  namesPeriodical,
} from './words/topics';

/** What is shaped like a place may still be a person, an institution or a structure. */
function placeWeights(head: string, person: number, clues: Clues): Weights {
  const words = unqualified(head);
  const [entry = '', second = ''] = words.split(', ');
  const forename =
    person > 0.8 &&
    /^\p{Lu}\p{Ll}{3,}$/u.test(second) &&
    !/^(?:Lake|Mount|Cape|Fort)$/.test(second) &&
    !isInvertedAdjective(second);
  if (
    forename &&
    (FORENAMES.has(fold(second))
      ? !isPlaceName(entry) && second !== 'Virginia'
      : isOnCard(`${second} ${entry}`, clues.text))
  )
    return { person: 0.7, place: 0.6 };
  if (words === bare(head) || isNamedGround(words)) return { place: 0.9, topic: 0.3, body: 0.3 };
  if (isCapitalizedTopic(words)) return { topic: 0.7, place: 0.6 };
  // What is qualified by a city is a building or an institution more often than a district.
  const inCity = /\([^):]+, /.test(head) && !/County|Township/.test(head) && words.includes(' ');
  return inCity || (namesBody(words) && /^\S+ \S+ /.test(words))
    ? { body: 0.7, place: 0.6 }
    : { place: 0.9, body: 0.4 };
}

/** Weighs the part of a subject that comes before its subdivisions. */
export function subjectWeights(text: string, clues: Clues, subdivision = ''): Weights {
  const head = withoutRemark(text).words;
  const [first = '', second] = unitsOf(head, clues.isbd);
  const words = unqualified(first);
  if (hasTitleQualifier(first) || isClassicTitle(head)) return { title: 0.9, topic: 0.3 };
  const person = personWeight(head);
  if (person < 0.5 && namesPeriodical(head)) return { title: 0.8, body: 0.4, topic: 0.4 };
  const dated = person > 0.95;
  if (second !== undefined && !dated && isJurisdiction(first, person < 0.5 && namesBody(second)))
    return { body: 0.9, place: 0.4 };
  const proper = isProperName(words.replace(/\b(?:for|in|to|at|y|et|und|für|di|e|Latter-day)\b|\b[dl]'|\d+\w*/g, ''));
  const organized =
    hasBodyQualifier(first) && /\(\p{Lu}/u.test(first) && (proper || / :|\(Political party\)/.test(first));
  if (isOtherPlace(head) || (words !== bare(first) && isDivision(first) && !namesBody(words)))
    return { place: 0.9, topic: 0.3 };
  if (!dated && !organized && isPlaceName(head)) return placeWeights(head, person, clues);
  const several = words.includes(' ');
  if (
    namesMeeting(words) &&
    (proper || (!isEnglish(words) && / (?:de|du|des|di|d')/.test(words))) &&
    several &&
    !isStandingBody(words)
  )
    return { meeting: /\d{4}/.test(head) ? 0.9 : 0.6, body: 0.5, topic: 0.45 };
  if (isDatedMeeting(first) && !organized) return { meeting: 0.8, body: 0.5 };
  if (/^Armed Forces\b|\(Imaginary |, etc\.|, [A-Z]\w+ (?:of|in|on)\.?$/.test(head) && person < 0.95)
    return { topic: 0.9, body: 0.3 };
  const inverted = person >= 0.5 ? invertedWeights(head, person, clues) : undefined;
  if (inverted) return inverted;
  if (organized) return { body: 0.9, topic: 0.3 };
  if (proper && isNamedGround(words)) return { place: 0.75, body: 0.5, topic: 0.4 };
  const foreign =
    /[^ -~]|\b(?:de|des|du|der|und|zu|di|del|la|nauk|i|Zhongguo)\b|iia?\b|sk(?:oe|aia)\b|sche[rs]?\b|(?:aise?|onale|ana|ano|ola)\b/.test(
      words,
    );
  if (
    namesBody(words) &&
    (several ? proper || foreign : /^(?:Jesuits|Unesco|Freemasons|Templars|\w+(?:ans|ines|ites|ins))$/.test(words))
  ) {
    return isCapitalizedTopic(words) && /\d{4}|s$/.test(bare(head))
      ? { topic: 0.7, body: 0.5 }
      : { body: 0.85, topic: 0.4 };
  }
  if ((isTitleOpening(words) || /^\S+ (?:revue|revista)\b/.test(words)) && !isEnglish(words) && several)
    return { title: 0.7, topic: 0.6 };
  if (several && hasNationalAdjective(words) && !isEnglish(words)) return { body: 0.75, topic: 0.5, title: 0.4 };
  if (second !== undefined) return { body: 0.6, title: 0.5, topic: 0.45 };
  if (proper && /\([^)]*(?:, |\.\))/.test(first) && !isCapitalizedTopic(words))
    return { body: 0.6, place: 0.5, topic: 0.45 };
  if (/, (?:[bd]\.|fl\.|active) \d/.test(head)) return { person: 0.8, topic: 0.3 };
  // Topics are given in English, so a foreign proper name is something else.
  if (proper && /^[^(]*\S[ -]\p{Lu}[^(]*$/u.test(head) && /[^ -~]/.test(head) && !isCapitalizedTopic(words))
    return { body: 0.6, topic: 0.5, place: 0.3, person: 0.3 };
  if (proper && !/[,(]|s$/.test(bare(head)) && !isCapitalizedTopic(words) && followsPlace(subdivision))
    return { place: 0.75, topic: 0.5 };
  if ((IMPRINT_PLACES.has(foldName(head)) && !/s$/.test(words)) || isPlaceOnCard(bare(head), clues))
    return { place: 0.7, topic: 0.6 };
  if (proper && !several && endsAsPlace(words) && !/(?:ton|ford|sk)$/.test(words)) return { place: 0.7, topic: 0.6 };
  if (proper && several && !/[,(]|s$/.test(bare(head)) && !isCapitalizedTopic(words))
    return { topic: 0.6, body: 0.5, place: 0.3, title: 0.3 };
  return { topic: 0.9, place: proper ? 0.3 : 0, body: proper ? 0.25 : 0 };
}

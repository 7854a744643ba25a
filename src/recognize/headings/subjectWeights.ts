import { fold } from '../../record/words';
import { isPlaceName, isProperName } from '../../worksheet/headings/placeNames';
import type { Clues } from '../guess';
import { isJurisdiction, unitsOf } from './body';
import { bare, unqualified, type Weights } from './heading';
import { isDatedMeeting } from './meeting';
import { personWeight } from './nameWeights';
import { aroundDates, isByname } from './person';
import { hasBodyQualifier, isStandingBody, namesBody, namesMeeting } from './words/bodies';
import { hasPersonQualifier } from './words/persons';
import { hasTitleQualifier, isAdjectiveOrForename, isCapitalizedTopic, isClassicTitle, isCommonNoun, isInvertedAdjective, isNamedGround } from './words/topics';

/** Whether the card names "Adam, James" in direct order, as it would a person. */
function isNamedOnCard(entry: string, forenames: string, card: string): boolean {
  const folded = fold(card).replace(/\s+/g, ' ');
  return folded.includes(`${fold(forenames)} ${fold(entry)}`);
}

/** Tells "Adam, James" from "Philosophy, Ancient", "Erie, Lake" and "Hastings, Battle of, 1066". */
function invertedWeights(head: string, person: number, clues: Clues): Weights | undefined {
  const [dated, dates] = aroundDates(head);
  const [entry = '', second = ''] = unqualified(dated).split(', ');
  const event = /^(?:[\w ]+ )?(?:Battles?|Siege|Treaty|Peace|War|Operation|Order) of$/.test(second) || (isCapitalizedTopic(entry) && entry.includes(' ') && !isByname(second));
  if (event) return { topic: 0.9, person: 0.3 };
  if (hasPersonQualifier(head)) {
    return /\b(?:character|deity)\b/.test(head) ? { topic: 0.7, person: 0.6 } : { person: 0.9, topic: 0.3 };
  }
  if (dates && !second) return /-/.test(dates) && !isCommonNoun(entry) && !/s$/.test(entry) || /B\.C|ca\.|cent|active|d\./.test(dates) ? { person: 0.8, topic: 0.5 } : { topic: 0.7, person: 0.6 };
  if (isInvertedAdjective(second) && !/\b\p{Lu}\.?$/u.test(second)) {
    const doubtful = isAdjectiveOrForename(second) && !isCommonNoun(entry) && !/s$/.test(entry);
    if (dates && (doubtful || !(isCommonNoun(entry) || /s$/.test(entry)))) return { person: 0.9, topic: 0.5 };
    return doubtful ? { person: 0.6, topic: 0.55 } : { topic: 0.9, person: 0.3 };
  }
  if (dates || !second || isByname(second) || /\b\p{Lu}\.?$/u.test(second)) return { person, topic: 0.3 };
  if (isCommonNoun(entry) && !/(?:ing|ies|ence|ance)s?$/.test(entry)) return { topic: 0.75, person: 0.5 };
  if (isNamedOnCard(entry, second, clues.text)) return { person, topic: 0.3 };
  return person > 0.6 ? { person: 0.7, topic: 0.52 } : undefined;
}

/** Weighs the part of a subject that comes before its subdivisions. */
export function subjectWeights(head: string, clues: Clues): Weights {
  const [first = '', second] = unitsOf(head, clues.isbd);
  const words = unqualified(first);
  if (hasTitleQualifier(first) || (isClassicTitle(head) && !/^[^.]*, /.test(head))) return { title: 0.9, topic: 0.3 };
  const person = personWeight(head);
  const dated = person > 0.95;
  if (second !== undefined && !dated && isJurisdiction(first, person < 0.5 && namesBody(second))) return { body: 0.9, place: 0.4 };
  const proper = isProperName(words.replace(/\b(?:for|in|to|at|y|et|und|für|di|e)\b|\b[dl]'|\d+\w*/g, ''));
  const organized = hasBodyQualifier(first) && /\(\p{Lu}/u.test(first) && (proper || / :/.test(first));
  if (!dated && !organized && isPlaceName(head) && !(person > 0.8 && /^[^(]*, \p{Lu}\p{Ll}{3,}\.?$/u.test(head) && !isPlaceName(words.split(',')[0] ?? '') && !/, (?:Lake|Mount|Cape|Fort)\b/.test(head) && isNamedOnCard(words.split(', ')[0] ?? '', words.split(', ')[1] ?? '', clues.text))) {
    if (/\(/.test(head) && isCapitalizedTopic(words) && !isNamedGround(words)) return { topic: 0.7, place: 0.6 };
    return { place: 0.9, topic: 0.3, body: 0.3 };
  }
  const several = words.includes(' ');
  if (namesMeeting(words) && proper && several && !isStandingBody(words)) return { meeting: /\d{4}/.test(head) ? 0.9 : 0.6, body: 0.5, topic: 0.45 };
  if (isDatedMeeting(first) && !organized) return { meeting: 0.8, body: 0.5 };
  const inverted = person >= 0.5 ? invertedWeights(head, person, clues) : undefined;
  if (inverted) return inverted;
  if (organized) return { body: 0.9, topic: 0.3 };
  if (proper && isNamedGround(words)) return { place: 0.75, body: 0.5, topic: 0.4 };
  const foreign = /[^ -~]|\b(?:de|des|du|der|und|di|del|la|nauk|i)\b|ii[a]?\b/.test(words);
  if (namesBody(words) && (several ? proper || foreign : /^(?:Jesuits|Unesco|Freemasons|Templars|\w+(?:ans|ines|ites|ins))$/.test(words))) {
    return isCapitalizedTopic(words) && /\d{4}|s$/.test(bare(head)) ? { topic: 0.7, body: 0.5 } : { body: 0.85, topic: 0.4 };
  }
  if (second !== undefined) return { body: 0.6, title: 0.5, topic: 0.45 };
  if (proper && /\([^)]*(?:, |\.\))/.test(first) && !isCapitalizedTopic(words)) return { body: 0.6, place: 0.5, topic: 0.45 };
  if (proper && several && !/[,(]|s$/.test(bare(head)) && !isCapitalizedTopic(words)) return { topic: 0.6, body: 0.5, place: 0.3, title: 0.3 };
  return { topic: 0.9, place: proper ? 0.3 : 0, body: proper ? 0.25 : 0 };
}

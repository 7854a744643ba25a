import { isPlaceName } from '../../worksheet/headings/placeNames';
import type { Clues } from '../guess';
import { isOnCard } from './evidence';
import { unqualified, type Weights } from './heading';
import { aroundDates, isByname } from './person';
import { opensWithForename } from './words/forenames';
import { hasPersonQualifier } from './words/persons';
import { isAdjectiveOrForename, isCapitalizedTopic, isCommonNoun, isInvertedAdjective } from './words/topics';

/** Tells "Adam, James" from "Philosophy, Ancient", "Erie, Lake" and "Hastings, Battle of, 1066". */
export function invertedWeights(head: string, person: number, clues: Clues): Weights | undefined {
  const [dated, dates] = aroundDates(head);
  const [entry = '', second = ''] = unqualified(dated).split(', ');
  const event =
    /^(?:[\w ]+ )?(?:(?:Battles?|Siege|Treaty|Peace|War|Operation|Order) of(?: the)?|Attack on)$/.test(second) ||
    (isCapitalizedTopic(entry) && entry.includes(' ') && !isByname(second));
  if (event) return { topic: 0.9, person: 0.3 };
  if (hasPersonQualifier(head)) {
    return /\b(?:character|deity)\b/.test(head) ? { topic: 0.7, person: 0.6 } : { person: 0.9, topic: 0.3 };
  }
  if (dates && !second)
    return (/-/.test(dates) && !isCommonNoun(entry) && !/s$/.test(entry)) || /B\.C|ca\.|cent|active|d\./.test(dates)
      ? { person: 0.8, topic: 0.5 }
      : { topic: 0.7, person: 0.6 };
  if (isInvertedAdjective(second) && !/\b\p{Lu}\.?$/u.test(second)) {
    if (!dates && isPlaceName(entry) && !isAdjectiveOrForename(second)) return { place: 0.75, topic: 0.55 };
    const doubtful = isAdjectiveOrForename(second) && !isCommonNoun(entry) && !/s$/.test(entry);
    if (dates && (doubtful || !(isCommonNoun(entry) || /s$/.test(entry)))) return { person: 0.9, topic: 0.5 };
    if (!doubtful) return { topic: 0.9, person: 0.3 };
    // Far more things are German or Roman than persons are.
    const isNation = /^(?:German|Roman)$/.test(second) && !isOnCard(`${second} ${entry}`, clues.text);
    return isNation ? { topic: 0.6, person: 0.55 } : { person: 0.6, topic: 0.55 };
  }
  if (dates || !second || isByname(second) || /\b\p{Lu}\.?$/u.test(second)) return { person, topic: 0.3 };
  if (opensWithForename(second)) return { person, topic: 0.3 };
  // Haring and Lawrence end as nouns do.
  const surnameToo = /(?:ing|ies|ence|ance)s?$/.test(entry);
  if (surnameToo && (/\. /.test(second) || isOnCard(`${second} ${entry}`, clues.text))) return { person, topic: 0.3 };
  if (isCommonNoun(entry)) return { topic: 0.75, person: surnameToo ? 0.6 : 0.5 };
  if (/^\w+(?:[^e]ed|ic|al|ive|ary|less)$/.test(second)) return { topic: 0.7, person: 0.6 };
  if (isOnCard(`${second} ${entry}`, clues.text)) return { person, topic: 0.3 };
  return person > 0.6 ? { person: 0.7, topic: 0.52 } : undefined;
}

import { isEditionAt } from './edition';
import { BY, DEED, NAME_PREFIX } from './lexicon/authorWords';
import { PUBLISHER } from './lexicon/imprintWords';
import { opensCity, type Place } from './places';
import type { Gap, Word } from './words';

const GAP_SCORES: Readonly<Record<Gap, number>> = {
  dash: 9,
  stop: 2,
  bracket: 1.5,
  dot: 0,
  comma: -3.5,
  semicolon: -3,
  colon: -4,
  none: -4.5,
  slash: -9,
  equals: -9,
};
export const PLACE_SCORES: Readonly<Record<Place['kind'], number>> = {
  known: 5,
  qualified: 4.5,
  shaped: 1,
  unlikely: -3.5,
};

/** How well the punctuation before a word suits the beginning of the imprint. */
export function startScore(words: readonly Word[], at: number, word: Word): number {
  const before = words[at - 1];
  if (word.gap === 'dot' && word.opens) return 2;
  if (/^\W*(?:St|Ste|Ft|Mt)\.$/.test(before?.text ?? '')) return -6;
  if (word.gap === 'dot' && /^\W*\p{Lu}\.$/u.test(before?.text ?? '')) return -1.5;
  if (word.gap === 'dot' && NAME_PREFIX.test(before?.key ?? '') && before?.capital) return -3;
  if (word.gap === 'dot') return 1;
  if (word.gap === 'bracket' && BY.test(before?.key ?? '')) return -5;
  // "Oxford [Eng.]" and "Vimodrone (Milano)" begin before the bracket.
  if (word.gap === 'bracket' && !word.closed && before?.capital && before.gap === 'stop') return -2;
  if (word.gap === 'none' && /\d-$/.test(before?.text ?? '')) return 2;
  return GAP_SCORES[word.gap] + (word.opens && word.gap === 'stop' ? 0.5 : 0) - (word.aside ? 3 : 0);
}

/** What it costs to have this word inside the publisher's name. */
export function strayCost(words: readonly Word[], at: number, word: Word): number {
  if (word.gap === 'dash') return 9;
  if (word.gap === 'slash') return 5;
  let cost = /^\d/.test(word.key) && !word.aside ? 0.8 : 0.04;
  if (word.gap === 'stop' && !word.aside) cost += word.capital && (words[at - 1]?.key.length ?? 0) > 4 ? 1.6 : 0.7;
  if (word.gap === 'stop' && word.opens) cost += 1;
  if (word.gap === 'none') return cost;
  if (word.gap === 'bracket' && word.closed && opensCity(word) && words[at + 1]?.gap === 'comma') cost += 2;
  if (BY.test(word.key) || (DEED.test(word.ahead) && !PUBLISHER.test(word.key))) cost += 1.5;
  return cost + (/^\d/.test(word.key) && isEditionAt(words, at) ? 4 : 0);
}

import { hasBodyWord } from '../../worksheet/headings/headingWords';
import { choose, type Choice, type Cut } from './choice';
import { dateStart } from './date';
import { isEditionAt } from './edition';
import { PLACE_SCORES, startScore, strayCost } from './imprintWeights';
import { PUBLISHER } from './lexicon/imprintWords';
import { opensCity, placeAt } from './places';
import { keysOf, type Word } from './words';

const DAY = /^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]* \d\d? /;
const HOPELESS = 9;
const REPRINTED_AFTER = 15;

/** What the words between a possible beginning and the date have shown so far. */
interface Tail {
  cost: number;
  colon: boolean;
  publisher: boolean;
  /** Holds a date long before the last one, as the imprint of a reprint's original does. */
  original: boolean;
}

interface Paragraph {
  readonly words: readonly Word[];
  /** The words before the date. */
  readonly names: readonly Word[];
  readonly isbd: boolean;
  readonly dashed: boolean;
}

function cutScore({ words, names, isbd, dashed }: Paragraph, at: number, word: Word, tail: Tail): number {
  const dated = names.length < words.length;
  const { kind, end } = placeAt(names, at);
  const next = names[end];
  const listed = kind === 'known' || kind === 'qualified';
  let score = startScore(words, at, word) + PLACE_SCORES[kind] - tail.cost;
  if (tail.publisher) score += dated ? 0.5 : 1.5;
  if (tail.original && listed && next?.gap === 'comma') score += 4.5;
  if (next?.gap === 'stop') score -= 2.5;
  if (tail.colon && word.gap === 'stop') score += kind === 'unlikely' ? 1 : 1.5;
  if (kind === 'unlikely' && PUBLISHER.test(keysOf(names.slice(at, end)))) score += 2.5;
  if (word.gap !== 'dash') {
    if (!dated && !next) score -= 2;
    return isbd && (dashed || (!tail.colon && next)) ? score - 2.5 : score;
  }
  if (tail.colon) return score;
  return isEditionAt(words, at) ? score - 14 : dated || listed ? score : score - 6;
}

/** An imprint that is only a date. */
function dateCut({ words, names, isbd, dashed }: Paragraph): Cut[] {
  const at = names.length;
  const word = words[at];
  if (!word || at === 0 || word.gap === 'none') return [];
  if (word.gap === 'dash') return [{ at, score: isEditionAt(words, at) ? 0 : 14 }];
  if (isbd && word.gap !== 'stop') return [];
  if (word.gap === 'stop') return [{ at, score: isbd && !dashed ? 3.5 : 2.5 }];
  return [{ at, score: /^\[|^c\d/.test(word.text) ? 0 : -2 }];
}

/** Weighs each word as the first of the imprint, working back from the date. */
export function findImprint(words: readonly Word[], isbd: boolean): Choice {
  const date = dateStart(words);
  const paragraph = { words, names: words.slice(0, date), isbd, dashed: words.some((word) => word.gap === 'dash') };
  const year = Number(/\d{4}/.exec(words[date]?.ahead ?? '')?.[0]);
  const tail = { cost: 0, colon: false, publisher: false, original: false };
  const cuts = dateCut(paragraph);
  for (let at = date - 1; at > 0 && tail.cost < HOPELESS; at--) {
    const word = words[at];
    if (!word) break;
    // Where a period has been left out, only a well-known place shows the beginning.
    if (word.gap !== 'none' || (opensCity(word) && (tail.colon || words[at - 1]?.capital)))
      cuts.push({ at, score: cutScore(paragraph, at, word, tail) });
    tail.cost += strayCost(words, at, word);
    tail.colon ||= word.spaced && word.gap === 'colon';
    tail.publisher ||= word.key.length > 1 && (PUBLISHER.test(word.key) || hasBodyWord(word.key));
    tail.original ||= year - Number(/^1[4-9]\d\d/.exec(word.key)?.[0]) >= REPRINTED_AFTER && word.gap !== 'none';
  }
  // A title too may end in a place and a year; on an ISBD card the want of a dash or a colon gives it away.
  const published = !isbd || (!paragraph.dashed && tail.colon);
  const meeting = [date - 1, date].some((at) => DAY.test(words[at]?.ahead ?? ''));
  const absent = meeting ? 7 : date === words.length ? 4.5 : words[date]?.gap === 'none' ? 4 : published ? -1 : 3;
  return choose(cuts, { at: words.length, score: absent });
}

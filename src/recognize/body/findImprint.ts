import { hasBodyWord } from '../../worksheet/headings/headingWords';
import { choose, type Choice, type Cut } from './choice';
import { isEditionAt } from './edition';
import { BY, DEED, NAME_PREFIX } from './lexicon/authorWords';
import { DATE_LEAD, PUBLISHER } from './lexicon/imprintWords';
import { placeAt, type Place } from './places';
import { keysOf, textOf, type Gap, type Word } from './words';

const YEAR =
  /^[[(<]*(?:c|©|℗|p|cop\.|ca\.)?\[?(?:(?:1[4-9]|20)(?:\d[\d?u-]|--|\?\?|-\?)(?![\p{L}\d])|5[4-7]\d\d\b|1[1-4]\d\d\b|M[MDCLXVI.]{3,}\W*$)/u;
const NO_DATE = /^(?:n d|s d|s a|o j|b g|b r|z j|u a|s f|no date|date of publication not identified)$/;
const LONGEST = 60;

function isDate(word: Word): boolean {
  return YEAR.test(word.text);
}

/** Where the date at the end of the words begins, with its corrections and what follows in parentheses. */
export function dateStart(words: readonly Word[]): number {
  let start = words.length;
  for (let at = words.length - 1; at >= 0; at--) {
    const word = words[at];
    if (!word) break;
    const lead = DATE_LEAD.test(word.key) || /^(?:[\d ]*|v|vol|[ivx]+)$/.test(word.key);
    const undated = word.gap !== 'none' && NO_DATE.test(word.ahead) && !/^\(s\. ?a/.test(word.text);
    if (isDate(word) || undated) start = at;
    else if (lead && start < words.length && word.gap !== 'none' && !/^(?:and|et|und|y|impr|[ivx]+)$/.test(word.key)) {
      if (word.gap !== 'dot' && word.gap !== 'stop') start = at;
    } else if (!lead && (start < words.length || words.length - at > 4) && !word.aside && !word.text.startsWith('('))
      break;
    else if (
      !lead &&
      start < words.length &&
      !isDate(words[start - 1] ?? word) &&
      words[start]?.aside !== true &&
      !words[start]?.text.startsWith('(')
    )
      break;
    if (word.gap === 'dash' || (start === at && word.gap === 'stop')) break;
  }
  return start;
}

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
const PLACE_SCORES: Readonly<Record<Place['kind'], number>> = { known: 5, qualified: 4.5, shaped: 1, unlikely: -3.5 };

function startScore(words: readonly Word[], at: number, word: Word): number {
  const before = words[at - 1];
  if (word.gap === 'dot' && word.opens) return 2;
  if (word.gap === 'dot' && /^\W*\p{Lu}\.$/u.test(before?.text ?? '')) return -1.5;
  if (word.gap === 'dot' && NAME_PREFIX.test(before?.key ?? '') && before?.capital) return -3;
  if (word.gap === 'dot') return 1;
  if (word.gap === 'bracket' && BY.test(before?.key ?? '')) return -5;
  if (word.gap === 'none' && /\d-$/.test(before?.text ?? '')) return 2;
  return GAP_SCORES[word.gap] + (word.opens && word.gap === 'stop' ? 0.5 : 0) - (word.aside ? 3 : 0);
}

/** What it costs to have this word inside the publisher's name. */
function strayCost(words: readonly Word[], at: number, word: Word): number {
  if (word.gap === 'dash' || word.gap === 'slash') return 9;
  let cost = 0.04;
  if (word.gap === 'stop' && !word.aside) cost += word.capital && (words[at - 1]?.key.length ?? 0) > 4 ? 1.6 : 0.7;
  if (word.gap === 'stop' && word.opens) cost += 1;
  if (word.gap === 'none') return cost;
  if (BY.test(word.key) || (DEED.test(word.ahead) && !PUBLISHER.test(word.key))) cost += 1.5;
  return cost + (/^\d/.test(word.key) && isEditionAt(words, at) ? 4 : 0);
}

/** Weighs each word as the first of the imprint. A paragraph that begins with the imprint has lost its title. */
export function findImprint(words: readonly Word[], isbd: boolean): Choice {
  const date = dateStart(words);
  const dated = date < words.length;
  const names = words.slice(0, date);
  const dashed = words.some((word) => word.gap === 'dash');
  const cuts: Cut[] = [];
  let cost = 0;
  let colon = false;
  for (let at = date - 1; at > 0 && date - at < LONGEST; at--) {
    const word = words[at];
    if (!word) break;
    if (word.gap !== 'none' || word.capital) {
      const place = placeAt(names, at);
      const next = words[place.end];
      const publisher = keysOf(names.slice(place.end));
      let score = startScore(words, at, word) + PLACE_SCORES[place.kind] - cost;
      if (PUBLISHER.test(publisher) || hasBodyWord(publisher)) score += dated ? 0.5 : 1.5;
      if (next?.spaced && next.gap === 'colon') score += place.kind === 'unlikely' ? 0 : 1.5;
      else if (next?.gap === 'stop' && place.end < date) score -= 2.5;
      else if (colon && !next?.spaced) score -= 1;
      if (place.kind === 'unlikely' && PUBLISHER.test(keysOf(names.slice(at, place.end)))) score += 2.5;
      if (word.gap === 'dash' && !colon && isEditionAt(words, at) && !dated) score -= 12;
      if (word.gap === 'dash' && !dated && place.kind === 'unlikely' && !colon) score -= 4;
      if (!dated && !publisher && word.gap !== 'dash') score -= 2;
      if (dashed && isbd && word.gap !== 'dash') score -= 2;
      cuts.push({ at, score });
    }
    cost += strayCost(words, at, word);
    colon ||= word.spaced && word.gap === 'colon';
  }
  const first = words[date];
  if (first && date > 0 && first.gap !== 'none') {
    const bracketed = /^\[|^c\d/.test(textOf([first]));
    cuts.push({ at: date, score: first.gap === 'dash' ? 14 : first.gap === 'stop' ? 2.5 : bracketed ? 0 : -2 });
  }
  // ISBD cards without dashes are rarer than ISBD titles that end in a place and a year.
  const absent = !dated ? 4.5 : first?.gap === 'none' ? 4 : isbd && !dashed ? 3 : -1;
  return choose(cuts, { at: words.length, score: absent });
}

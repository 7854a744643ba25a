import { choose, type Choice, type Cut } from './choice';
import type { Division } from './keying';
import { BY, DEED, SHARE, WITH } from './lexicon/authorWords';
import { EDITION, EDITION_QUALIFIER, NOT_EDITION } from './lexicon/editionWords';
import { DATE_LEAD } from './lexicon/imprintWords';
import { endsSentence, isParticiple, type Word } from './words';

const LONGEST = 9;
const REPRINT = /^(?:nachdr|neudr|reimpr|ristampa|reprint)/;
const PART = /^(?:serie|ser|parte?|partie|ptie|t|tome|tomo|vol|volume|volumen|livre|libro|teil|bd|band|folge|chast)$/;
const WITHOUT_NOUN = /^(?:\d\w* )?(?:rev|revised|reprinted)\b/;

/** How surely the words from `from` name an edition: above 0 is more likely than not. */
function editionScore(words: readonly Word[], from: number): number {
  let qualifiers = 0;
  let strangers = 0;
  for (let at = from; at < from + LONGEST; at++) {
    const word = words[at];
    if (!word || (at > from && /dash|slash|colon|semicolon/.test(word.gap))) break;
    // "Mit 14 Taf. 4., verb. Aufl.": an ordinal after other words opens the statement itself.
    if (strangers > 0 && word.gap !== 'none' && /^\d+\.,?$/.test(word.text)) break;
    const listed = EDITION_QUALIFIER.test(words[at - 1]?.key ?? '');
    if (
      at > from &&
      (word.opens ||
        (word.closed && word.capital && strangers > 0) ||
        (word.gap === 'stop' && !listed && !(qualifiers && !word.capital))) &&
      !word.ahead.startsWith('i e')
    )
      break;
    const more = words[at + 1]?.gap === 'none' && EDITION.test(words[at + 1]?.key ?? '');
    if (EDITION.test(word.key) && !more && !(word.key === 'dr' && (word.capital || words[at - 1]?.key === 'i'))) {
      const next = words[at + 1];
      if (qualifiers === 0 && (NOT_EDITION.test(word.ahead) || /^(?:and|y|et)$/.test(words[at - 1]?.key ?? '')))
        return -5;
      if (REPRINT.test(word.key) && (words[from]?.opens || (qualifiers > 0 && strangers === 0))) return 2;
      if (at === from && !next && word.capital) return 1;
      if (at === from)
        return next && EDITION_QUALIFIER.test(next.key) && !next.capital ? 3 : /\d/.test(word.key) ? 3 : -0.5;
      if (word.gap === 'comma' || (/^(?:and|y|et)$/.test(words[at - 1]?.key ?? '') && word.key === 'ed')) return -5;
      const plain =
        /^(?:ed|edn|edition|\w*aufl\w*|\w*ausg\w*|izd\w*)$/.test(word.key) || /^\d/.test(words[from]?.key ?? '');
      return (
        (qualifiers ? 4 : 2.5) - strangers * (next ? 1.3 : 0.6) - (plain ? 0 : 2.5) - (next?.gap === 'none' ? 2 : 0)
      );
    }
    if (!EDITION_QUALIFIER.test(word.key)) strangers += BY.test(word.key) || word.gap === 'comma' ? 4 : 1;
    else if (!/^(?:and|the|an?|und|et|y|e|de)$/.test(word.key)) qualifiers++;
  }
  // "Rev. and enl." needs no noun, and an ordinal before the imprint needs none that is listed.
  if (words.length - from > 2 * LONGEST) return -5;
  const bare = words.slice(from);
  if (bare.length === 2 && /^\d\d?\.$/.test(bare[0]?.text ?? '') && !bare[1]?.capital)
    return PART.test(bare[1]?.key ?? '') ? -5 : 1;
  if (!WITHOUT_NOUN.test(bare[0]?.ahead ?? '')) return -5;
  return bare.every((word) => EDITION_QUALIFIER.test(word.key) || DATE_LEAD.test(word.key)) ? 2 : -5;
}

export function isEditionAt(words: readonly Word[], at: number): boolean {
  return editionScore(words, at) > 0;
}

/** `words` is all that comes before the imprint. */
export function findEdition(words: readonly Word[], dashed: boolean): Choice {
  const cuts: Cut[] = [];
  let earlier = 0;
  words.forEach((word, at) => {
    if (at === 0 || word.gap === 'none' || word.aside) return;
    if (dashed) {
      // A dash inside a title seldom follows a period.
      const closed = /[.\]?)!] ?[-—–]+$/.test(words[at - 1]?.text ?? '');
      if (word.gap === 'dash')
        cuts.push({ at, score: (closed ? 6 : 2) + (word.capital ? 1 : 0) + editionScore(words, at) });
      return;
    }
    const opening = word.capital || word.opens || /^\d/.test(word.key);
    const parted = endsSentence(word) || word.gap === 'bracket' || word.gap === 'dot';
    const score = editionScore(words, at) - (opening ? 0 : 3) - (parted ? 0 : 3) - (word.gap === 'dot' ? 0.4 : 0);
    cuts.push({ at, score: score - earlier });
    earlier = Math.max(earlier, score);
  });
  return choose(cuts, { at: words.length, score: 0 });
}

/** The statement proper runs through "edition" and the "revised" or "enlarged" after it. */
export function divideEdition(words: readonly Word[], isbd: boolean): Division[] {
  let rest = words.findIndex((word, at) => at > 0 && (word.gap === 'slash' || word.gap === 'equals'));
  if (rest < 0 && !isbd) {
    const noun = words.findIndex((word) => EDITION.test(word.key));
    rest = words.findIndex((word, at) => {
      if (at <= Math.max(noun, 0) || word.aside) return false;
      if (BY.test(word.key) || (WITH.test(word.ahead) && word.key.length > 1)) return true;
      if (word.gap === 'none' || (EDITION_QUALIFIER.test(word.key) && !word.capital)) return false;
      return (
        DEED.test(word.ahead) ||
        SHARE.test(word.ahead) ||
        (isParticiple(word) && words[at + 2] !== undefined && !isEditionAt(words, at)) ||
        (word.capital && word.gap !== 'comma' && !isEditionAt(words, at))
      );
    });
  }
  return [{ at: 0, code: 'a' }, ...(rest > 0 ? [{ at: rest, code: 'b' }] : [])];
}

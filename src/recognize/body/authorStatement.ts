import { foldName } from '../../rules/codes/foldName';
import { hasBodyWord } from '../../worksheet/headings/headingWords';
import { chooseFirst, type Choice, type Cut } from './choice';
import {
  BY,
  BY_OR_OF,
  DEED,
  DESCRIBES,
  HAS_SHARE,
  LEADS_TO_EDITOR,
  NAME_PREFIX,
  OFFICE,
  SHARE,
  WITH,
} from './lexicon/authorWords';
import { bracketEnd, endsSentence, isParticiple, keysOf, nextWhere, phraseEnd, type Word } from './words';

const PARTICLE = /^(?:and|et|und|y|e|i|de|del|la|da|do|dos|di|van|von|der|den|du|le)$/;
/** Words beyond this many have no bearing on where a statement starts. */
const LONGEST_SENTENCE = 100;

function isBy(key: string): boolean {
  return BY.test(key) || BY_OR_OF.test(key);
}

function isInitial(word: Word | undefined): boolean {
  return /^\W*\p{Lu}\p{M}*\./u.test(word?.text ?? '');
}

/** 2 for the main entry's name, 1 for other words that are written as a person's name is, otherwise 0. */
function nameAt(words: readonly Word[], from: number, surname: string | undefined): number {
  const name = words.slice(from, phraseEnd(words, from));
  const start = name.findIndex((word) => word.capital || !NAME_PREFIX.test(word.key));
  const stop = name.findIndex((word, at) => at >= start && !word.capital && !PARTICLE.test(word.key));
  const run = name.slice(start, stop < 0 ? undefined : stop);
  if (!run[0]?.capital) return 0;
  if (surname && ` ${keysOf(run)} `.includes(` ${surname} `)) return 2;
  return run.length > 1 ? 1 : 0;
}

/** Whether the sentence goes on to say who: "… by Ann Lee", "Fotos: Peter Scheier". */
function credits(sentence: readonly Word[], surname: string | undefined): boolean {
  return sentence.some((word, at) => {
    if (at === 0) return false;
    const before = sentence[at - 1]?.key ?? '';
    if (at === 1 && word.gap === 'colon' && SHARE.test(before)) return word.capital;
    if (BY.test(before)) return word.capital || NAME_PREFIX.test(word.key);
    return (
      (BY_OR_OF.test(before) ||
        word.gap === 'colon' ||
        isInitial(word) ||
        (at < 3 && word.gap === 'comma' && OFFICE.test(before))) &&
      nameAt(sentence, at, surname) > 0
    );
  });
}

/** Whether a sentence that names somebody says what they did to the book, in words that no list holds. */
function isEditorial(sentence: readonly Word[], fresh: boolean): boolean {
  const by = sentence.findIndex(({ key }) => BY.test(key));
  const [first] = sentence;
  if (!first || by < 1 || sentence[by]?.key === 'by' || sentence[by]?.gap === 'comma') return false;
  if (fresh && LEADS_TO_EDITOR.test(first.ahead)) return true;
  // French and Spanish put the participle first, and German puts it last.
  const isUnbroken = sentence.slice(1, by).every(({ gap }) => gap === 'none' || gap === 'dot');
  const last = sentence[by - 1];
  if (sentence[by]?.key !== 'von') return (fresh || !first.capital) && isParticiple(first);
  return isUnbroken && !!last && !last.capital && (LEADS_TO_EDITOR.test(first.ahead) || first.key === 'in' || by === 1);
}

function scoreAt(words: readonly Word[], at: number, word: Word, surname: string | undefined): number {
  const parted = word.gap !== 'none' && (word.gap !== 'dot' || word.capital || word.opens);
  const fresh = endsSentence(word) || word.opens || (word.capital && (word.closed || word.gap === 'dot'));
  // "[essays by]"
  const close = word.opens ? bracketEnd(words, at) : words.length;
  if (close < words.length && close - at < 8 && isBy(words[close - 1]?.key ?? '') && words[close]?.capital) return 3;
  if (isBy(word.key) && !DEED.test(word.ahead)) {
    const name = nameAt(words, at + 1, surname);
    if (BY.test(word.key) && parted) return name || word.opens || words[at + 1]?.capital ? 3 : 0.8;
    if (parted) return word.opens && words[at + 1]?.closed ? 3 : name === 2 ? 3 : name ? 1.2 : -2;
    return BY.test(word.key)
      ? ([-2, word.key === 'by' && words[at + 1]?.key !== 'the' ? 0.6 : -0.6, 1.5][name] ?? 0)
      : name === 2
        ? -0.4
        : -3;
  }
  if (!parted && !BY.test(words[at + 1]?.key ?? '')) return -3;
  const deed = DEED.test(word.ahead) && !DESCRIBES.test(word.ahead);
  if (!parted && !deed) return -3;
  const ahead = words.slice(at, at + LONGEST_SENTENCE);
  const sentence = ahead.slice(
    0,
    nextWhere(
      ahead,
      1,
      (each) =>
        each.gap === 'semicolon' ||
        (endsSentence(each) && each.capital) ||
        (each.opens && BY.test(each.key)) ||
        (!deed && !fresh && each.gap === 'comma' && DEED.test(each.ahead)),
    ),
  );
  const credited = credits(sentence, surname);
  if (!parted) return credited ? 1.2 : -2;
  if (deed)
    return credited
      ? 3
      : fresh || BY.test(words[at + 1]?.key ?? '')
        ? 1.5
        : sentence.slice(1).some((each) => each.capital)
          ? 0.6
          : -0.5;
  const phrase = words.slice(at, phraseEnd(words, at));
  // In "…, with notes, by the author" the notes are the author's own, and belong to the title.
  const own = sentence.some(
    (each, index) => BY.test(each.key) && each.gap !== 'none' && nameAt(sentence, index + 1, surname) === 2,
  );
  if (WITH.test(word.ahead) && !isInitial(word)) {
    const share = HAS_SHARE.test(keysOf(sentence));
    if (own) return -0.6;
    return credited ? (share || fresh ? 2 : 0.4) : share && fresh ? 1 : -0.6;
  }
  if (credited && !own && isEditorial(sentence, fresh)) return 2;
  if (/^(?:an?|the) \w+ of /.test(word.ahead)) return -1;
  if (SHARE.test(word.ahead)) return own ? -0.6 : credited ? (fresh || word.gap === 'semicolon' ? 2 : 0.8) : -0.6;
  const name = phrase.every((each) => each.capital || PARTICLE.test(each.key)) ? nameAt(words, at, surname) : 0;
  if (word.gap === 'dot' && !word.opens) return -3;
  if (name && OFFICE.test(words[at + phrase.length]?.ahead ?? '')) return 2;
  if (name === 2 && phrase.length > 1) return word.gap === 'colon' || own ? -0.5 : 1.2;
  if (name && isInitial(word) && fresh) return 0.5;
  return fresh && credited && !own && at > 1 ? -0.3 : -3;
}

/** The first word of a personal main entry, which a body's heading is not. */
function surnameOf(mainEntry: string): string | undefined {
  const [name = ''] = mainEntry.split(',');
  return hasBodyWord(name) || /\. /.test(name) ? undefined : foldName(name).split(' ')[0];
}

/** Where the title of an older card gives way to the statement of who wrote, edited or illustrated the book. */
export function findAuthorStatement(words: readonly Word[], mainEntry = ''): Choice {
  const surname = surnameOf(mainEntry);
  const cuts: Cut[] = [];
  words.forEach((word, at) => {
    const score = at === 0 ? -3 : scoreAt(words, at, word, surname) - (word.aside ? 2 : 0);
    if (score > -2) cuts.push({ at, score });
  });
  return chooseFirst(cuts, words.length);
}

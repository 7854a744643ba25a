import { chooseFirst, type Choice, type Cut } from './choice';
import { AND, SUBTITLE, WITH } from './lexicon/authorWords';
import { bracketEnd, type Word } from './words';

/** Where the title has its last mark of each strength, so that no word need search the rest. */
interface Last {
  readonly semicolon: number;
  readonly strong: number;
}

function afterComma(words: readonly Word[], at: number, word: Word, stronger: boolean): number {
  if (/^\d/.test(word.key)) return -2;
  if (/^(?:or|ou|oder|ossia|ovvero|ili|czyli|sive|seu|being)$/.test(word.key)) return 1.5;
  if (word.capital) return -1.5;
  if (SUBTITLE.test(word.ahead)) return stronger ? 0.3 : 1.5;
  if (AND.test(word.key)) return -0.8;
  if (stronger) return -1;
  if (WITH.test(word.ahead)) return 1;
  // "Men, money and policy" is a list, not a title and its subtitle.
  const listed = words.slice(at + 1, at + 4).some((each) => each.gap === 'comma' || AND.test(each.key));
  return listed ? -1 : 0.5;
}

function scoreAt(words: readonly Word[], at: number, word: Word, last: Last): number {
  if (word.aside || word.ahead.startsWith('i e ') || word.key === 'sic') return -3;
  switch (word.gap) {
    case 'semicolon':
    case 'equals':
      return 3;
    case 'colon':
      return last.semicolon > at ? -0.3 : 1.5;
    case 'stop':
      if (/\.\.$|…$/.test(words[at - 1]?.text ?? '')) return word.capital ? 0.6 : -0.5;
      return word.capital || word.opens
        ? 2
        : /^\d/.test(word.key) || /[?!]\W*$/.test(words[at - 1]?.text ?? '')
          ? 0.5
          : -1;
    case 'comma':
      return afterComma(words, at, word, last.strong > at);
    case 'bracket':
      if (word.closed && AND.test(words[at - 1]?.key ?? '')) return -3;
      if (word.closed) return SUBTITLE.test(word.ahead) || (word.capital && at < words.length - 1) ? 0.4 : -1.5;
      return /^\W*\d|^\[(?:and|micro|serial|sound|electronic|video|manuscript|braille)/.test(word.text) ||
        bracketEnd(words, at) < words.length
        ? -1
        : 0.4;
    case 'dot':
      return word.capital && /^(?:an?|the|eine?|une?)$/.test(word.key) && !word.text.endsWith('.') ? 0.8 : -3;
    case 'dash':
      return -0.5;
    default:
      return -3;
  }
}

/** The first logical break of an older card's title. `words` stops short of the author statement. */
export function findRestOfTitle(words: readonly Word[]): Choice {
  const last = {
    semicolon: words.findLastIndex(({ gap }) => gap === 'semicolon'),
    strong: words.findLastIndex(({ gap }) => /semicolon|colon|stop/.test(gap)),
  };
  const cuts: Cut[] = words.map((word, at) => ({ at, score: at === 0 ? -3 : scoreAt(words, at, word, last) }));
  return chooseFirst(
    cuts.filter(({ score }) => score > -2),
    words.length,
  );
}

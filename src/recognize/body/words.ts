import { foldName } from '../../rules/codes/foldName';
import { ABBREVIATION } from './lexicon/abbreviations';
import { BY } from './lexicon/authorWords';

/** What parts a word from the one before it. `dot` is an abbreviation's period, which may also end a sentence. */
export type Gap = 'none' | 'dot' | 'comma' | 'bracket' | 'colon' | 'semicolon' | 'stop' | 'slash' | 'equals' | 'dash';

/** A word of the title paragraph, with the punctuation that clings to it or stands alone after it. */
export interface Word {
  readonly text: string;
  /** Folded, without punctuation. */
  readonly key: string;
  /** The keys of this word and of all that follow. */
  readonly ahead: string;
  readonly gap: Gap;
  /** The gap's mark has a space before it, as ISBD prescribes. */
  readonly spaced: boolean;
  readonly capital: boolean;
  /** The word begins with a bracket or parenthesis. */
  readonly opens: boolean;
  /** The word before it closed a bracket or parenthesis. */
  readonly closed: boolean;
  /** Stands inside parentheses or quotation marks that an earlier word opened. */
  readonly aside: boolean;
}

/** A search that is made from every word looks no further, so that time grows only as the paragraph does. */
const LONGEST_PHRASE = 60;

const DASH = /(?: (?:--|[—–])|(?<=\.) -|(?<=[.\]?)])(?:--|—))$/;
const MARKS: Readonly<Record<string, Gap>> = {
  ',': 'comma',
  ';': 'semicolon',
  ':': 'colon',
  '/': 'slash',
  '=': 'equals',
};

function gapAfter(text: string, key: string, next: string): Gap {
  if (/[a-z]$/.test(text)) return 'none';
  if (DASH.test(text)) return 'dash';
  const bare = text.replace(/(?<!["'”»\])])["'”»\])]+$/, '');
  const mark = MARKS[bare.slice(-1)];
  if (mark) return mark;
  if (/(?:[?!…]|\.\.|[\])]\.)$/.test(bare)) return 'stop';
  if (!bare.endsWith('.')) return /[\])]$/.test(text) ? 'bracket' : 'none';
  if (/[\])]$/.test(text)) return 'stop';
  const short = /(?:^| )(?:[a-z]|\d\d?)$/.test(key) || /(?:^| )(?:ia|iu|zh|sh|kh|ts)$/.test(key);
  // No list holds every abbreviation, but a sentence does not open with a small letter.
  const runsOn = /\p{L}\.$/u.test(bare) && /^\p{Ll}[\p{Ll}\p{M}]*\.?,?$/u.test(next) && !BY.test(next);
  return short || runsOn || ABBREVIATION.test(key.slice(key.lastIndexOf(' ') + 1)) || ABBREVIATION.test(key)
    ? 'dot'
    : 'stop';
}

/** Marks that stand alone go with the word before, so that no division falls in front of one. */
function tokens(paragraph: string): string[] {
  const found: string[] = [];
  const spaced = paragraph.replace(/([.\]?)])(--|—)(?=[\p{Lu}\d[])/gu, '$1$2 ');
  for (const token of spaced.split(/\s+/).filter(Boolean)) {
    if (found.length && /^[-—–.…,;:/=?!\])]+$/.test(token)) found.push(`${found.pop()} ${token}`);
    else if (found.length === 1 && /^\W*(?:\.\.\.|…)$/.test(found[0] ?? '')) found.push(`${found.pop()} ${token}`);
    else found.push(token);
  }
  return found;
}

function keyOf(text: string): string {
  if (/^[A-Za-z]+[.,;:]?$/.test(text)) return text.replace(/\W/, '').toLowerCase();
  return text === '&' ? 'and' : foldName(text);
}

export function readWords(paragraph: string): Word[] {
  const texts = tokens(paragraph);
  const keys = texts.map(keyOf);
  const allKeys = keys.join(' ');
  const lastQuote = texts.findLastIndex((text) => text.includes('"'));
  let offset = 0;
  let parenthesis = false;
  let quotation = false;
  return texts.map((text, index) => {
    const before = texts[index - 1] ?? '';
    if (/[()]/.test(before)) parenthesis = before.lastIndexOf('(') > before.lastIndexOf(')');
    if (before.includes('"')) quotation = /^\W*"[^"]+$/.test(before) && index <= lastQuote;
    if (index > 0) offset += (keys[index - 1]?.length ?? 0) + 1;
    const opens = /^[[(]/.test(text);
    const gap = gapAfter(before, keys[index - 1] ?? '', text);
    return {
      text,
      key: keys[index] ?? '',
      ahead: allKeys.slice(offset),
      gap: opens && gap === 'none' ? 'bracket' : gap,
      spaced: / [:;/=]$/.test(before),
      capital: /^[^\p{Lu}\p{Ll}\d]*(?:[dl]['’]|[ae]l-|ha-)?\p{Lu}/u.test(text),
      opens,
      closed: /[\])]\W*$/.test(before),
      aside: parenthesis || quotation,
    };
  });
}

export function keysOf(words: readonly Word[]): string {
  return words.map((word) => word.key).join(' ');
}

export function textOf(words: readonly Word[]): string {
  return words.map((word) => word.text).join(' ');
}

/** The words of one element, less the dash that parts ISBD's areas. */
export function elementText(words: readonly Word[], last: boolean): string {
  return last ? textOf(words).replace(DASH, '') : textOf(words);
}

/** The position of the first word after `from`, and within `reach` of it, that passes the test; or the end. */
export function nextWhere(
  words: readonly Word[],
  from: number,
  test: (word: Word) => boolean,
  reach = Infinity,
): number {
  for (let at = from + 1; at < words.length && at <= from + reach; at++) {
    const word = words[at];
    if (word && test(word)) return at;
  }
  return words.length;
}

/** Where the run of words that starts at `from` meets a mark of punctuation. */
export function phraseEnd(words: readonly Word[], from: number): number {
  const end = nextWhere(words, from, ({ gap, opens }) => opens || (gap !== 'none' && gap !== 'dot'), LONGEST_PHRASE);
  return Math.min(end, from + LONGEST_PHRASE);
}

/** The word after the bracket or parenthesis that is open at `from` closes, or the end if it does not close soon. */
export function bracketEnd(words: readonly Word[], from: number): number {
  return nextWhere(words, from, ({ closed }) => closed, LONGEST_PHRASE);
}

export function endsSentence({ gap }: Word): boolean {
  return gap === 'stop' || gap === 'dash';
}

/** A French or Spanish past participle: "dressé", "ordenadas". */
export function isParticiple({ text }: Word): boolean {
  return /^\W?\p{L}{3,}(?:ée?s?|[ai]d[oa]s?),?$/u.test(text.normalize());
}

/** A line's data with its escapes resolved. */
export interface KeyedText {
  readonly text: string;
  /** The same characters, with each escaped one masked so that it is never taken for a delimiter or trimmed. */
  readonly masked: string;
  /** Where a position of `text` stands in what was typed. */
  readonly typedAt: (position: number) => number;
  /** Typed positions of control characters, which are left out. */
  readonly controls: readonly number[];
}

const MASK = '\uE000';

/** A space that matters although it stands at the edge of a subfield. */
export const BLANK = '␣';

/** The data of a field that is there but holds nothing, as opposed to a preprinted line. */
export const EMPTY = '{empty}';

const BRACED = String.raw`\{(?:dollar|empty|U\+[0-9A-F]{4})\}`;
const ESCAPABLE = String.raw`[$#‡ǂ†${BLANK}]|${BRACED}`;
const UNPRINTABLE = String.raw`[\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]`;
const BREAK = String.raw`(?<! ) *[\t\n\v\f\r\u0085\u2028\u2029][\t\n\v\f\r\u0085\u2028\u2029 ]*`;

const TYPED = new RegExp(String.raw`(?<!\\)(\\+)(${ESCAPABLE})|${BRACED}|${BLANK}|(${BREAK})|(${UNPRINTABLE})`, 'gu');
const ANY_ESCAPE = new RegExp(String.raw`[\\{${BLANK}]|${UNPRINTABLE}`, 'u');
const NEEDS_ESCAPE = new RegExp(
  String.raw`(?<!\\)(\\*)(${ESCAPABLE}|${UNPRINTABLE}|^[^\S ]|[^\S ]$)|(?<!\\)(\\*)(?<! )( +)$|^ +`,
  'gu',
);
const IS_UNSEEN = new RegExp(String.raw`${UNPRINTABLE}|\s`, 'u');

function standsFor(token: string): string {
  if (token === BLANK) return ' ';
  if (token === '{dollar}') return '$';
  if (token === EMPTY) return '';
  return String.fromCharCode(parseInt(token.slice(3, 7), 16));
}

export function readKeyedText(data: string): KeyedText {
  if (!ANY_ESCAPE.test(data)) return { text: data, masked: data, typedAt: (position) => position, controls: [] };
  let text = '';
  let masked = '';
  let done = 0;
  const offsets: number[] = [];
  const controls: number[] = [];
  const put = (characters: string, at: number, plain: boolean): void => {
    for (let index = 0; index < characters.length; index++) offsets.push(at + index);
    text += characters;
    masked += plain ? MASK.repeat(characters.length) : characters;
  };
  for (const found of data.matchAll(TYPED)) {
    const [whole, backslashes = '', escapable, lineBreak, control] = found;
    put(data.slice(done, found.index), done, false);
    done = found.index + whole.length;
    if (lineBreak) put(' ', found.index, false);
    else if (control) controls.push(found.index);
    else if (!escapable) put(standsFor(whole), found.index, true);
    else {
      // Backslashes pair off only in front of something they could escape, so C:\cards needs no doubling.
      put(backslashes.slice(0, backslashes.length >> 1), found.index, true);
      const at = done - escapable.length;
      if (backslashes.length % 2) put(escapable, at - 1, true);
      else if (/^[$#‡ǂ†]/.test(escapable)) put(escapable, at, false);
      else put(standsFor(escapable), at, true);
    }
  }
  put(data.slice(done), done, false);
  return { text, masked, typedAt: (position) => offsets[position] ?? data.length, controls };
}

export function codePointName(character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** What to type on a numeric line to get exactly this text. */
export function escapeText(text: string): string {
  return text.replace(NEEDS_ESCAPE, (whole, before = '', special?: string, beforeBlanks = '', blanks?: string) => {
    if (special === undefined) return beforeBlanks + beforeBlanks + BLANK.repeat((blanks ?? whole).length);
    if (IS_UNSEEN.test(special)) return `${before}${before}{${codePointName(special)}}`;
    return special === '#' ? `${before}${before}#` : `${before}${before}\\${special}`;
  });
}

/** The range without the spaces at its ends. */
export function trimmed(keyed: KeyedText, from: number, to: number): { from: number; to: number } {
  while (from < to && /\s/.test(keyed.masked.charAt(from))) from++;
  while (to > from && /\s/.test(keyed.masked.charAt(to - 1))) to--;
  return { from, to };
}

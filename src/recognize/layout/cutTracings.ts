import { oneLine } from './keying';
import { opensNote } from './noteKinds';

export interface Tracing {
  /** Subjects are numbered 1, 2, 3; other entries I, II, III. */
  readonly isSubject: boolean;
  readonly text: string;
}

interface Numeral {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

const FIRST = /(?<=^|\s)\[?(?:[1Il|]\.\s?(?=[\p{Lu}\d"'[(ʻʼ]|\p{Ll}+[-'’\s]\p{Lu}|\p{Ll}\p{Lu})|[1I],\s(?=\p{Lu})|\(Series[):]|Title\.$)/gu;
const NUMERAL = /(?<=^|\s|\p{Ll}\.)\[?([\dIVXLl|H]{1,7})(?:\.\s|\.(?=\p{Lu}\p{Ll})|,\s(?=Title|Series))/gu;
const COUNTS_SOMETHING = /(?:^|[\s.(-])(?:(?<=: )V|v|[Vv]ol|[Nn]os?|[Pp]t|op|ch|bk|Bd|Nr|t|p|ser|sect?)\.\s?$/;

/** Where the tracings start, or the end of the text. */
export function tracingsAt(text: string): number {
  const found = [...text.matchAll(FIRST)].find(({ index }) => {
    const before = text.slice(Math.max(index - 30, 0), index);
    const rest = text.slice(index, index + 2000);
    if (/^\S+\s[^\n]*?(?:\.--\s?|\s--\s)(?:2|II)\./.test(rest) || /Contents[.:]?\s*$/i.test(before)) return false;
    if (before.endsWith('\n') || (index > 0 && !text.slice(0, index).trim())) return true;
    const isLineEnd = /[\v\f]$/.test(before);
    const counts = COUNTS_SOMETHING.test(before) && !/\d\s[pv]\.\s$/.test(before);
    if (counts || (/(?:--|[,;:/])\s$/.test(before) && !isLineEnd) || /\s--\s|\n(?![\dIVX]+\.|\(Series)|\n1\./.test(rest)) return false;
    const isInitial = /^[Il]\.\s/.test(rest) && !/^\S+\s(?:Title|Series|[^\s,]+,\s\p{Lu})|\sII\.\s/u.test(rest);
    const isClosed = /(?:[.)\]"?!>-]|cm)\s$/.test(before);
    if (isInitial ? !isLineEnd || !isClosed : !isLineEnd && !isClosed && !/^1\.\s.*(?:--|\s[2I]\.\s)/s.test(rest)) return false;
    return !rest.split(/[\v\f]/).slice(1).some((line) => /^(?:Includes|Contents|Summary|1\.\s)/.test(line) && (opensNote(line) || /^[Il]/.test(rest)));
  });
  return found?.index ?? text.length;
}

function roman(number: number): string {
  const units = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];
  return 'X'.repeat(Math.floor(number / 10)) + (units[number % 10] ?? '');
}

/** OCR confuses 1, l and I, and runs II together as H. */
const asArabic = (text: string): string => text.replace(/[l|]/g, '1');
const asRoman = (text: string): string => text.replace(/[l1|]/g, 'I').replace(/^H/, 'II');

/** Of the numerals that read right, the one that most surely starts an item. */
function choose(text: string, numerals: readonly Numeral[]): Numeral | undefined {
  const merit = ({ from, to }: Numeral): number => {
    const [before, after] = [text.slice(Math.max(from - 12, 0), from), text.slice(to, to + 20)];
    if (from === 0) return 4;
    if (/^(?:[IVX]+\. |\d+\. |\((?!Series)|-|\p{Lu}\.?(?:$|,)|(?:ed|tr|comp|illus|joint)\b|\d{4}-)/u.test(after) || !after) return 0;
    if (/[,:] $/.test(before) || COUNTS_SOMETHING.test(before)) return /^(?:Title|Series)\b/.test(after) ? 1 : 0;
    if (/(?<!\p{L})\p{Lu}\p{M}*\. $/u.test(before)) return 2;
    return /[.)\]"?!-] ?$/.test(before) ? 3 : 1;
  };
  return numerals.filter((numeral) => merit(numeral) > 0).sort((a, b) => merit(b) - merit(a))[0];
}

/** Follows the numbering, so that a number inside a heading, or an initial, starts no item. */
function follow(text: string, all: readonly Numeral[], reads: (numeral: string, count: number) => boolean): Numeral[] {
  const chosen: Numeral[] = [];
  for (let count = 1, missed = 0; missed < 2; count++) {
    const later = all.filter(({ from }) => from > (chosen.at(-1)?.to ?? -1));
    const next = choose(text, later.filter((numeral) => reads(numeral.text, count) && (missed === 0 || /^\p{Lu}\p{Ll}/u.test(text.slice(numeral.to)))));
    if (next) chosen.push(next);
    missed = next ? 0 : missed + 1;
  }
  return chosen;
}

export function cutTracings(words: string): Tracing[] {
  const text = oneLine(words).replace(/^([1I]), /, '$1. ');
  const all = [...text.matchAll(NUMERAL)].map((found) => ({ from: found.index, to: found.index + found[0].length, text: found[1] ?? '' }));
  // A subject numbered 1 and misread as I shows itself by the 2, or by another I, that follows.
  const hasSubjects = /^\[?[1l|]\.(?! ?(?:Title|Series)[.:])/.test(text) || /^I\. (?!Title)(?:(?! II\. ).)*\p{Ll}\. (?:2\. |I\. Title)/u.test(text);
  const subjects = hasSubjects ? follow(text, all, (numeral, count) => asArabic(numeral) === String(count) || (count === 1 && numeral === 'I')) : [];
  const rest = all.filter(({ from }) => from > (subjects.at(-1)?.to ?? -1));
  const entries = follow(text, rest, (numeral, count) => asRoman(numeral) === roman(count) && (!/^\d+$/.test(numeral) || rest.every((other) => other.text !== roman(count))));
  const starts = [{ from: 0, to: 0, text: '' }, ...subjects, ...entries];
  return starts.flatMap((numeral, index) =>
    text
      .slice(numeral.to, starts[index + 1]?.from)
      .split(/(?=\(Series[):.,])/)
      .map((item, part) => ({ isSubject: part === 0 && subjects.includes(numeral) && !item.startsWith('(Series'), text: (item.includes('[') ? item : item.replace(/\]\s*$/, '')).trim() }))
      .filter((item) => item.text),
  );
}

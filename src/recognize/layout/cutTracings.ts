import { oneLine } from './keying';
import { COUNTS_SOMETHING, MOST } from './tracingsAt';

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

const NUMERAL = /(?<=^|\s|\p{Ll}\.)\[?([\dIVXLl|H]{1,7}|[iɪvx]{1,5})(?:\.\s|\.(?=\p{Lu}\p{Ll})|,\s(?=Title|Series))/gu;

function roman(number: number): string {
  const units = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];
  return 'X'.repeat(Math.floor(number / 10)) + (units[number % 10] ?? '');
}

/** OCR confuses 1, l and I, runs II together as H, and reads small capitals as small letters. */
const asArabic = (text: string): string => text.replace(/[l|]/g, '1');
const asRoman = (text: string): string =>
  text
    .replace(/[l1|ɪ]/g, 'I')
    .replace(/^H/, 'II')
    .toUpperCase();

/** Of the numerals that read right, the one that most surely starts an item. */
function choose(text: string, numerals: readonly Numeral[]): Numeral | undefined {
  const merit = ({ from, to }: Numeral): number => {
    const [before, after] = [text.slice(Math.max(from - 12, 0), from), text.slice(to, to + 20)];
    if (from === 0) return 4;
    // After a whole word, a numeral may be followed by an initial that looks like another.
    if (/\p{Ll}{4}\. $/u.test(before) && /^[IVX]\. \p{Lu}\p{Ll}/u.test(after) && !/^\S+ (?:Title|Series)/.test(after))
      return 3;
    if (
      /^(?:[IVX]+\. |\d+\. |\((?!Series)|-|\p{Lu}\.?(?:$|,)|(?:ed|tr|comp|illus|joint)\b|\d{4}-)/u.test(after) ||
      !after
    )
      return 0;
    if (/[,:] $/.test(before) || COUNTS_SOMETHING.test(before)) return /^(?:Title|Series)\b/.test(after) ? 1 : 0;
    if (/(?<!\p{L})\p{Lu}\p{M}*\. $/u.test(before)) return 2;
    return /[.)\]"?!-] ?$/.test(before) ? 3 : 1;
  };
  const merits = numerals.map(merit);
  return numerals[merits.indexOf(merits.reduce((most, each) => Math.max(most, each), 1))];
}

/** Follows the numbering, so that a number inside a heading, or an initial, starts no item. */
function follow(text: string, all: readonly Numeral[], reads: (numeral: string, count: number) => boolean): Numeral[] {
  const chosen: Numeral[] = [];
  for (let count = 1, missed = 0; missed < 2 && count < MOST; count++) {
    const later = all.filter(({ from }) => from > (chosen.at(-1)?.to ?? -1));
    const next = choose(
      text,
      later.filter(
        (numeral) => reads(numeral.text, count) && (missed === 0 || /^\p{Lu}\p{Ll}/u.test(text.slice(numeral.to))),
      ),
    );
    if (next) chosen.push(next);
    missed = next ? 0 : missed + 1;
  }
  return chosen;
}

export function cutTracings(words: string): Tracing[] {
  const text = oneLine(words).replace(/^([1I]), /, '$1. ');
  const all = [...text.matchAll(NUMERAL)].map((found) => ({
    from: found.index,
    to: found.index + found[0].length,
    text: found[1] ?? '',
  }));
  // A subject numbered 1 and misread as I shows itself by the 2, or by another I, that follows.
  const hasSubjects =
    /^\[?[1l|]\.(?! ?(?:Title|Series)[.:])/.test(text) ||
    /^I\. (?!Title)(?:(?! II\. ).)*\p{Ll}\. (?:2\. |I\. Title)/u.test(text);
  const subjects = hasSubjects
    ? follow(text, all, (numeral, count) => asArabic(numeral) === String(count) || (count === 1 && numeral === 'I'))
    : [];
  const rest = all.filter(({ from }) => from > (subjects.at(-1)?.to ?? -1));
  const printed = new Set(rest.map((numeral) => numeral.text));
  const entries = follow(
    text,
    rest,
    (numeral, count) =>
      asRoman(numeral) === roman(count) && (!/^[\da-z]+$/.test(numeral) || !printed.has(roman(count))),
  );
  const starts = [{ from: 0, to: 0, text: '' }, ...subjects, ...entries];
  return starts.flatMap((numeral, index) =>
    text
      .slice(numeral.to, starts[index + 1]?.from)
      .split(/(?=\(Series[):.,])/)
      .map((item, part) => ({
        isSubject: part === 0 && subjects.includes(numeral) && !item.startsWith('(Series'),
        text: (item.includes('[') ? item : item.replace(/\]\s*$/, '')).trim(),
      }))
      .filter((item) => item.text),
  );
}

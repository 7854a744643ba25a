import { fold } from '../../record/words';
import { wordSet } from './words/wordList';

/** Abbreviations that never end an element, since a name or number follows them. */
const LEADING = wordSet(`
  st ste sts mt ft dr mr mrs ms mme mlle messrs prof pres abp bp rev gen col capt lt maj gov hon gt no nos nr vol bd pt ser ca fl im
  sv sta sto fr wm chas geo thos jas jos benj ed vs kgl konigl kaiserl imp gos akad sh kh zh ch th ph iu ia ts yu ya`);

/** The text cut after each match of `mark` that stands outside parentheses and quotation marks. */
export function cutAfter(text: string, mark: RegExp, keep: (before: string, after: string) => boolean): string[] {
  const pieces: string[] = [];
  let from = 0;
  for (const found of text.matchAll(mark)) {
    const to = found.index + found[0].length;
    const before = text.slice(from, to).trim();
    const open = before.lastIndexOf('(') > before.lastIndexOf(')') || before.split('"').length % 2 === 0;
    if (open || to >= text.length || !keep(before, text.slice(to))) continue;
    pieces.push(before);
    from = to;
  }
  return [...pieces, text.slice(from).trim()];
}

/** Whether the closing period belongs to an initial or to an abbreviation such as "St." */
export function endsInAbbreviation(text: string): boolean {
  const word = /(?:^|[\s.(-])([\p{L}\p{M}]+)\.$/u.exec(text.slice(-16))?.[1];
  if (word === undefined) return false;
  const folded = fold(word);
  return folded.length === 1 || LEADING.has(folded);
}

/** Whether the text opens as an element does: with a capital, a figure or an Arabic or Hebrew article. */
export function opensElement(text: string): boolean {
  return /^["'[ʻʼ]?(?:[\p{Lu}\p{Lo}\d]|(?:al|el|ha|he)-)/u.test(text);
}

import { DATE_LEAD } from './lexicon/imprintWords';
import type { Word } from './words';

const YEAR =
  /^[[(<]*(?:[cCp©℗]|cop\.|ca\.|\d\d\()?\[?(?:(?:1[4-9]|20)(?:\d[\d?ul-]|--|\?\?|-\?|-(?=\]))(?![\p{L}\d])|(?:5[4-7]|1[1-3])\d\d\b|M[MDCLXVI.]{3,}\W*$)/u;
const NO_DATE = /^(?:n d|s d|s a|o j|b g|b r|z j|s f|no date|date of publication not identified)$/;
const NUMBERING = /^(?:[\d ]*|v|vol|[ivx]+)$/;
const MOST_WORDS_AFTER = 3;

function isDate(word: Word): boolean {
  // "(s.a.)" is a company's style.
  return (
    YEAR.test(word.text) || (word.gap !== 'none' && NO_DATE.test(word.ahead) && !/^\(s\. ?a|^S\. ?A/.test(word.text))
  );
}

/** Where the date at the end of the words begins, with its corrections and a printer in parentheses after it. */
export function dateStart(words: readonly Word[]): number {
  let end = words.length;
  const parenthesis = words.findLastIndex((word) => !word.aside);
  const before = words[parenthesis - 1];
  if (words[parenthesis]?.text.startsWith('(') && before && /\d[\W]*$/.test(before.text)) end = parenthesis;

  let start = words.length;
  for (let at = end - 1; at >= 0; at--) {
    const word = words[at];
    if (!word) break;
    const found = start < words.length;
    if (isDate(word)) start = at;
    else if (DATE_LEAD.test(word.key) || NUMBERING.test(word.key)) {
      const opensDate = word.gap === 'comma' || word.gap === 'bracket' || word.gap === 'dash' || word.opens;
      if (found && opensDate && !/^(?:and|et|und|y|impr|p|c|[ivx]+)$/.test(word.key)) start = at;
    } else if (found || end - at > MOST_WORDS_AFTER + (word.key.length < 5 ? 2 : 0)) break;
    if (word.gap === 'dash' || (start === at && word.gap === 'stop')) break;
  }
  return start;
}

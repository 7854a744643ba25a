import { opensNote } from './noteKinds';

/** No card has more tracings of a kind. */
export const MOST = 100;
const FIRST =
  /(?<=^|\s)\[?(?:[1Il|]\.\s?(?=[\p{Lu}\d"'[(ʻʼ]|\p{Ll}+[-'’\s]\p{Lu}|\p{Ll}\p{Lu})|[1I],\s(?=\p{Lu})|[iɪ]\.\s(?=Title|\p{Lu}\p{Ll}+,)|\(Series[):]|Title\.$)/gu;
/** A number after one of these is a volume or a page. */
export const COUNTS_SOMETHING = /(?:^|[\s.(-])(?:(?<=: )V|v|[Vv]ol|[Nn]os?|[Pp]t|op|ch|bk|Bd|Nr|t|p|ser|sect?)\.\s?$/;

/** Where the tracings start, or the end of the text. */
export function tracingsAt(text: string): number {
  const found = [...text.matchAll(FIRST)].slice(0, MOST).find(({ index }) => {
    const before = text.slice(Math.max(index - 30, 0), index);
    const rest = text.slice(index, index + 2000);
    if (/^\S+\s[^\n]*?(?:\.--\s?|\s--\s)(?:2|II)\./.test(rest) || /Contents[.:]?\s*$/i.test(before)) return false;
    if (before.endsWith('\n') || (index > 0 && !text.slice(0, index).trim())) return true;
    const isLineEnd = /[\v\f]$/.test(before);
    const counts = COUNTS_SOMETHING.test(before) && !/\d\s[pv]\.\s$/.test(before);
    if (
      counts ||
      (/(?:--|[,;:/])\s$/.test(before) && !isLineEnd) ||
      /\s--\s|\n(?![\dIVX]+\.|\(Series)|\n1\./.test(rest)
    )
      return false;
    const isInitial = /^[Ili]\.\s/.test(rest) && !/^\S+\s(?:Title|Series|[^\s,]+,\s\p{Lu})|\sII\.\s/u.test(rest);
    const isClosed = /(?:[.)\]"?!>-]|cm)\s$/.test(before);
    if (isInitial ? !isLineEnd || !isClosed : !isLineEnd && !isClosed && !/^1\.\s.*(?:--|\s[2I]\.\s)/s.test(rest))
      return false;
    return !rest
      .split(/[\v\f]/)
      .slice(1)
      .some((line) => /^(?:Includes|Contents|Summary|1\.\s)/.test(line) && (opensNote(line) || /^[Il]/.test(rest)));
  });
  return found?.index ?? text.length;
}

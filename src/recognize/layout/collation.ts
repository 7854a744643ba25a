import type { Guess } from '../guess';
import { keyed, keyedNote, oneLine } from './keying';
import { PRICE } from './price';

const COUNT = String.raw`(?:[[<(]?(?:ca\.\s|[A-Z]-)?(?:\d[\dlIO]*[a-z]?|[ivxlcdm]+|[IVXLC]+|l\d+)[\]>)]?)`;
const UNIT = String.raw`(?:(?:pp?|vols?|v|l|ℓ|pts?|nos?|S|с|стр|Bl|Bde?|Sp|págs?|h|t|s|str|ff?|pl|col|cols|numb|fold|prelim)[.,]|(?:p|v|pages?|volumes?|leaves|leaf|sheets?|columns|parts?|plates?|maps?|portfolios?|atlas(?:es)?|scores?|cards?|folders?|pieces?|items?|reels?|broadside|online\sresource|unnumbered|unpaged|micro\p{L}+|(?:computer|sound|video|audio)\s?\p{L}+|CD-ROMs?|Seiten|Bände|Blatt|tomes?|tomos?|páginas|hojas|feuillets)(?![\p{L}-]))`;
const OPENING = new RegExp(
  String.raw`(?<=^|[\n\v\f]|[.\])>?-]\s)(?:${COUNT}(?:(?:[,-]\s?|(?<=[ivx])\.\s|\s(?=\[)|\s\[i\.\s?e\.,?\s)${COUNT}){0,12},?\s?${UNIT}|(?:p|v|pages|volumes?)\.?\s+(?:cm\b|[:;<]|illus|\(|\[?\d+\]?-\[?\d)|v\.\s[a-z]|volumes(?=\n)|\[?[Uu]npaged|<?v\.\s<?\d[\d\s,>-]*[:;])`,
  'gu',
);
const SIZE =
  /(?<![\d-])(?:\d[\dlIO]*(?:[ -]?(?:\d\/\d|[½¼¾])|[.,]\d)?\s?(?:(?:-|x|×|to)\s?\d+(?:\s\d\/\d)?\s?)*)?(?<![\p{L}])(?:[cm]m|crn|(?<=\d\s)sm|em(?=\.))\b\.?|\d[\d½ x]*(?:ᶜᵐ|см)\.?|\b\d{1,2}(?:mo|vo|to|[°⁰])\.?(?![\p{L}])|\bfol\.(?=\s*$)/u;
const PICTURES =
  /(?<![\p{L}])(?:(?:(?:\d+|[ivxlc]+|[IVXLC]+|incl\.|mit|avec|col\.|colou?r(?:ed)?|unnumbered|numb\.|folded|fold\.|mounted|double|chiefly|all|part|geneal\.|engr\.) )*)(?:ill(?:us|ustrations?)?|fronts?|plates?|pl|ports?|portraits?|maps?|diagrs?|facsims?|tables?|tab|plans?|charts?|forms?|music|photos?|graphs?|coats? of arms|samples|Abb|Taf|Ill|Ktn?|l[aá]m(?:ina)?s?|il(?:us)?|figs?|planches?|cartes?|mapas?|retratos?|grabados|ris)(?![\p{L}])/gu;

/** Pictures that are counted in the pages stay with them: "65 p. of illus.", "270 p. with illus. and maps". */
const IN_PAGING = /(?:\b(?:of|with|and)|,) $/;

const THEN_PRICE = new RegExp(String.raw`^\s+${PRICE}`, 'u');

/** A collation is never longer. */
const LONGEST = 300;

/** Where the collation starts, or -1. */
export function collationAt(text: string): number {
  const places = [...text.matchAll(OPENING)].map(({ index }) => index).filter((at) => at > 0);
  const merit = (at: number): number => {
    const before = text.slice(Math.max(at - 12, 0), at - 1);
    const own = text.slice(at, at + LONGEST).split('\n')[0] ?? '';
    const sized = SIZE.exec(own);
    const isSized = !!sized && !/\b(?:1[5-9]|20)\d\d[.\]]+\s/.test(own.slice(0, sized.index));
    const followsDate = /\d[\d?u-]{3}.{0,3}$|n\.\s?d\..?$/s.test(before);
    return (
      (text[at - 1] === '\n' ? 2 : 0) + (isSized ? 2 : 0) + (followsDate ? 2 : 0) + (/[.\])>-]$/.test(before) ? 1 : 0)
    );
  };
  const found = places.find((at) => merit(at) >= 4) ?? places.find((at) => merit(at) >= 3);
  if (found !== undefined) return found;
  return (
    /(?<=\n)[^\n]{0,100}\bcm\b|(?<=\d[.\]]{1,2}[\v\f])[^\n\v\f]{0,100}\bcm\b/.exec(text)?.index ??
    places.find((at) => merit(at) >= 2) ??
    -1
  );
}

/** The length of the collation that a text opens with, without its series. */
export function collationLength(text: string): number {
  const paragraph = text.slice(0, LONGEST).split('\n')[0] ?? '';
  const size = SIZE.exec(paragraph);
  const from = size ? size.index + size[0].length : 0;
  const rest = paragraph.slice(from);
  if (
    size &&
    /^[\v\f ]+(?:\((?!\d+(?:mo|vo|to)|fol)|[\p{Lu}"“\d[$£])/u.test(rest) &&
    !/^\s+\d{1,2}(?:mo|vo|to)/.test(rest)
  )
    return from;
  if (size && THEN_PRICE.test(rest)) return from;
  const end = /\s?(?:--|[—–])\s?\(|(?<=[.)])\s\((?=\p{Lu})|[\v\f](?=[\p{Lu}"“]|1\.\s)/u.exec(rest);
  return from + (end?.index ?? rest.length);
}

function picturesAt(text: string): number {
  const marked = text.search(/(?<= ?:) /);
  if (marked >= 0) return marked;
  const isOutside = (at: number): boolean => !/\([^)]*$/.test(text.slice(0, at));
  const found = [...text.matchAll(PICTURES)].find(
    ({ index }) => index > 0 && isOutside(index) && !IN_PAGING.test(text.slice(0, index)),
  );
  return found?.index ?? text.length;
}

export function readCollation(words: string): Guess {
  const [, text = '', price] = /^(.*?)(?: ((?:[$£] ?\d|DM ?\d|\d+\/[\d-]+$).*))?$/.exec(oneLine(words)) ?? [];
  // Cataloging in publication leaves the pages and the height to be filled in.
  if (/^(?:p\.|pages) cm\.?$/.test(text)) return { lines: [keyed('COL', text)] };
  const plus = text.search(/(?<= \+) /);
  const own = plus < 0 ? text : text.slice(0, plus);
  const size = [...own.matchAll(new RegExp(SIZE, 'gu'))].find(({ index }) => !/\([^)]*$/.test(own.slice(0, index)));
  const semicolon = own.search(/(?<=;) (?=[^;]*$)/);
  const sizeAt =
    semicolon >= 0 && (size ? semicolon < size.index : / ; /.test(own)) && / [;:] /.test(own)
      ? semicolon
      : (size?.index ?? own.length);
  const at = picturesAt(own.slice(0, sizeAt));
  const parts = [own.slice(0, at), own.slice(at, sizeAt), own.slice(sizeAt) + text.slice(own.length)];
  const line =
    sizeAt === own.length && plus >= 0
      ? keyed('COL', ...(parts[1] ? [own.slice(0, at), text.slice(at)] : [text]))
      : keyed('COL', ...parts);
  return { lines: [line, ...(price ? [keyedNote('PRI', price)] : [])] };
}

import { countryOfPlace } from '../derive/country';
import { hasBodyWord } from '../headings/headingWords';
import type { Coder } from './coder';
import type { Part } from './part';
import type { Piece } from './pieces';

const DATE =
  /^[[(<]?\s*(?:(?:ca?\.?|©|cop\.|anno(?: [IVXL]+)?|between|foreword|pref\.|introd\.|not (?:before|after))\s*)?\[?(?:\d{2}[\d-]{1,2}(?![\d\p{L}]| \p{Lu}\p{Ll}{2})|n\.\s?d\b|M[MDCLXVI. ]{3,}$)/u;

/** `more` is true when another name follows, which could be this place's publisher. */
function isFurtherPlace(text: string, previous: Part, more: boolean): boolean {
  if (previous.code === 'c' || (more && previous.value.endsWith(';'))) return true;
  if (previous.code === 'a' && (!more || previous.value.endsWith(':'))) return false;
  // "Linguistic Society of the Philippines" ends as a place does.
  return countryOfPlace(text) !== undefined && !(hasBodyWord(text) && / of /.test(text));
}

/** After ISBD's semicolon, before there are enough parts to tell by count. */
function mayBePlace(text: string): boolean {
  return !text || / [:;]$/.test(text) || (countryOfPlace(text) !== undefined && !hasBodyWord(text));
}

/** Place, publisher and date go by count. A date is known by sight, and so is a second place among many parts. */
export function imprintCoder(pieces: readonly Piece[]): Coder {
  const named = pieces.filter((piece) => piece.text && !DATE.test(piece.text));
  const counts = named.length <= 2 || pieces.filter((piece) => piece.text).length <= 3;
  return (piece, before, slot) => {
    const counted = 'abc'[slot] ?? 'c';
    const previous = before.at(-1);
    let code = counted;
    if (DATE.test(piece.text) && (slot > 0 || named.length === 0)) code = 'c';
    else if (piece.text && previous && piece.steps === 1 && !counts) {
      code = isFurtherPlace(piece.text, previous, piece !== named.at(-1)) ? 'a' : 'b';
    } else if (previous?.value.endsWith(' ;') && piece.steps === 1 && mayBePlace(piece.text)) code = 'a';
    return code === counted ? { code } : { code, note: 'from its wording' };
  };
}

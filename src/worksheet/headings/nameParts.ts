import { wordsOf } from '../../record/words';
import type { Piece } from '../line/pieces';
import { hasBodyWord, hasTitleWord, isFormSubheading, isOfficer, isPersonalTitle, isRelator } from './headingWords';

/** The heading so far, as the next piece finds it. */
export interface HeadingSoFar {
  readonly name: string;
  readonly codes: string;
  readonly previous: string;
  /** The slot that the delimiters have counted up to; the name is 0. */
  readonly slot: number;
  /** True under rules that give the fuller form of a name its own ‡q. */
  readonly fullerForms: boolean;
}

/** Decides the code of a piece of a name heading: by its content first, by its position second. */
export type NamePartReader = (piece: Piece, heading: HeadingSoFar) => string;

const LIFE_DATES =
  /^[([]?(?:(?:b|d|fl|ca|c)\.\s*|(?:born|died|active|approximately|chin shih|chü jên) |-)*\d{1,4}(?:(?:st|nd|rd|th|d)\b.*cent|(?![\p{L}\d])(?! \p{Lu}\p{Ll}{4,}\b(?! \d)| \p{Ll}{4}))/u;
const NUMERATION = /^[IVXL]+\b(?!\.? (?!d')\p{Ll}|')/u;

function isLifeDates({ text, opener }: Piece, { codes, previous }: HeadingSoFar): boolean {
  if (codes.includes('d') || !LIFE_DATES.test(text)) return false;
  // "Orwell, George. #1984." is a title: a lone year is a date only after a comma.
  return opener !== '#' || !/^\d+\.?$/.test(text) || previous.endsWith(',');
}

/** It follows initials, or repeats a forename: "Doe, J. Mary (Jane Mary)". */
function isFullerForm(text: string, { name, previous }: HeadingSoFar): boolean {
  const forenames = wordsOf(name.replace(/^[^,]*/, '')).filter((word) => word.length > 2);
  const repeats = wordsOf(text).some((word) => forenames.includes(word));
  return /^\(\p{Lu}/u.test(text) && (repeats || /\p{Lu}\.,?$/u.test(previous));
}

export const personalPart: NamePartReader = (piece, heading) => {
  const { text, opener } = piece;
  const { name, codes, previous, slot } = heading;
  if (isLifeDates(piece, heading)) return 'd';
  if (isRelator(text)) return 'e';
  if (isFormSubheading(text)) return 'k';
  if (codes === 'a' && NUMERATION.test(text) && !/,\s*\S/.test(name) && !name.endsWith('.')) return 'b';
  if (heading.fullerForms && isFullerForm(text, heading)) return 'q';
  const carriesOn = previous.endsWith(',') || /^[(\p{Ll}]/u.test(text);
  if (!carriesOn && (opener === '#' || /[dek]/.test(codes))) return 't';
  // A name that has come to its full stop is followed by a work, not by a rank.
  if (!carriesOn && /\p{Ll}{3}\.$/u.test(previous) && slot < 3 && !isPersonalTitle(text)) return 't';
  return slot < 3 || isPersonalTitle(text) ? 'c' : 'e';
};

function namesUnit(text: string): boolean {
  return (
    (hasBodyWord(text) || isOfficer(text)) && !hasTitleWord(text) && !/^(The|An?) |\b[Aa]ct( of \d+)?\.?$/.test(text)
  );
}

export const corporatePart: NamePartReader = ({ text, opener }) => {
  if (isRelator(text)) return 'e';
  if (isFormSubheading(text)) return 'k';
  return opener === '#' && !namesUnit(text) ? 't' : 'b';
};

export const formPart: NamePartReader = (piece, heading) => {
  if (heading.codes.includes('k')) return 't';
  const code = corporatePart(piece, heading);
  return code === 'e' || (code === 'b' && namesUnit(piece.text)) ? code : 'k';
};

export const meetingPart: NamePartReader = ({ text, opener }, { codes, previous }) => {
  if (/^\(?(\d{1,3}(st|nd|rd|th|d|e|er|o|\.)?|[IVXL]+)(?![\p{L}\d]| \p{L})/u.test(text) && codes === 'a') return 'b';
  if (/^\(?\d{4}(?! \p{L})/u.test(text) && !codes.includes('d')) return 'd';
  if (isFormSubheading(text)) return 'k';
  if (text.startsWith('(') && codes.includes('d')) return 'g';
  const carriesOn = /[,:]$/.test(previous);
  if (!carriesOn && (opener === '#' ? !namesUnit(text) : codes.includes('d') && hasTitleWord(text))) return 't';
  return carriesOn || !(codes.includes('d') || namesUnit(text)) ? 'c' : 'e';
};

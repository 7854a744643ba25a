import { hasBodyWord, isFormSubheading } from '../../worksheet/headings/headingWords';
import { isProperName } from '../../worksheet/headings/placeNames';
import { headingLikeness } from '../headings/likeness';
import { namesForeignBody } from '../headings/words/bodies';
import { CLOSED, LINE_END, PARAGRAPH } from './flow';
import { oneLine } from './keying';

const LONGEST_HEADING = 260;
const RELATOR = String.raw`(?:ed|comp|tr|illus|author|editor|compiler)\.`;
const STILL_HEADING = new RegExp(String.raw`^(?:\[from old catalog\]|\(|\d{3,4}\??-|\p{Ll}(?!\p{Ll}?-\p{Lu}))`, 'u');
/** A name and its dates, after which only a relator can still belong to the heading. */
const DATED_NAME = new RegExp(
  String.raw`^(?:[^\s;:/]+\s){1,12}?(?<=[,)]\s)(?:(?:b|d|fl|ca)\.\s\d{3,4}|\d{3,4}\??-(?:\d{2,4}\??)?)(?:,?\s${RELATOR}|\.)?(?:\s\[from\sold\scatalog\])?(?=\s[\p{Lu}\d["'¿¡])`,
  'u',
);
/** A sentence that ends in an initial is not marked as one, but a heading often ends so. */
const BREAKS = /[\n\v\f]|(?<=^[^\n\v\f]*, (?:[^\s,]+ )*\p{Lu}\.) (?!\p{Lu}\p{M}*[.,]|\p{Lu}\p{L}+(?:[.,]\s| \())/gu;

const OPENS_TITLE =
  /^(?:(?:The|An?|Report|Annual|Les?|La|Une?|Der|Die|Das|Eine?|El|Los|Las|Una|Rapport|Bericht|Memoria|Informe|Otchet) |L')/;

function isWhole(text: string, at: number): boolean {
  const heading = text.slice(0, at);
  return heading.split('(').length <= heading.split(')').length && !STILL_HEADING.test(text.slice(at + 1, at + 30));
}

/** True when a sentence names a part of a body: "Bureau of the Census." */
function isSubheading(sentence: string): boolean {
  if (/^(?:Selections|[ON]\. ?T|Congress|House|Senate)\.$/.test(sentence)) return true;
  if (OPENS_TITLE.test(sentence) || /[;:/[]|\bby\b/.test(sentence)) return false;
  const words = sentence.split(' ');
  const capitals = words.filter((word) => /^\(?[\p{Lu}\d]/u.test(word) || word.length < 4).length;
  const opensAsBody = hasBodyWord(words.slice(0, 2).join(' ')) || (words.length < 5 && namesForeignBody(sentence));
  return (
    (isFormSubheading(sentence) && words.length < 5) ||
    (opensAsBody && words.length < 7) ||
    (hasBodyWord(sentence) && capitals >= words.length - 1) ||
    (words.length > 1 && words.length < 6 && isProperName(sentence.replace(/\.$/, '')))
  );
}

/** Where the main entry ends in the text above the collation: 0 for an entry under title. */
export function headingEnd(text: string, titleTraced: boolean): { at: number; unsure: boolean } {
  const start = text.slice(0, LONGEST_HEADING);
  const paragraph = start.indexOf(PARAGRAPH);
  const own = paragraph < 0 ? start : start.slice(0, paragraph + 1);
  if (paragraph >= 0 && !/[\v\f]/.test(own)) return { at: paragraph, unsure: false };
  const hasLines = /[\n\v]/.test(text);
  const dated = DATED_NAME.exec(own)?.[0] ?? '';
  if (dated && (!hasLines || /[\n\v]/.test(text.charAt(dated.length))) && headingLikeness(dated) >= 0.7)
    return { at: dated.length, unsure: false };

  const places = [...own.matchAll(BREAKS)]
    .filter(
      ({ index, 0: mark }) =>
        isWhole(text, index) && !(hasLines && mark === ' ') && (mark !== LINE_END || CLOSED.test(text.slice(0, index))),
    )
    .map(({ index }) => index);
  const isPerson =
    /^[^\s,]+(?: \S+){0,2}, \p{Lu}\S+(?: \S+){0,3}$/u.test(text.slice(0, places[0])) &&
    !hasBodyWord(text.slice(0, places[0]));
  const at = places.find(
    (place, index) => isPerson || !isSubheading(oneLine(text.slice(place, places[index + 1] ?? LONGEST_HEADING))),
  );
  const end =
    text[paragraph] === PARAGRAPH && places.includes(paragraph) && headingLikeness(text.slice(0, paragraph)) > 0.5
      ? paragraph
      : (at ?? places.at(-1));
  if (end === undefined) return { at: 0, unsure: titleTraced };
  // Catalogers capitalize a name, and put no subtitle in it.
  const likeness = /;/.test(text.slice(0, end).replace(/\(.*?\)/gs, '')) ? 0 : headingLikeness(text.slice(0, end));
  if (titleTraced || likeness > 0.5) return { at: end, unsure: likeness < 0.7 || (!hasLines && !isPerson) };
  return { at: 0, unsure: likeness > 0.4 };
}

import { fold } from '../../record/words';
import type { Boxes } from '../../worksheet/worksheet';
import type { Keyed } from '../guess';

const FESTSCHRIFT =
  /festschrift|festgabe|(?:essays|studies|papers) (?:\w+ )?(?:in hono|presented to)|melanges (?:\w+ )?offerts|hommage a|homenaje a|(?:studi|scritti) in onore|liber amicorum/;
const NOVEL =
  /[;:,.] (?:\$ )?(?:an? (?:\w+ )?novel|roman|novela|romanzo|povest|rasskazy|erzahlung(?:en)?|cuentos|nouvelles)\b|and other stories/;
const OFFICIAL_PUBLISHER =
  /govt\. print|g\.p\.o|government p|supt\. of doc|h\. ?m\. ?s\. ?o|stationery off|(?:queen|king)'s printer|imprimerie nationale|imprenta nacional|\bu\. ?s\. |\bminist(?:ry|ere|erio)|\b(?:state|federal) (?:dep|bureau|board)/;
const AGENCY = /^[MA]E?CP/;

/** Box 17's letters, by the form subdivision that calls for each. */
const FORMS: readonly (readonly [letter: string, subdivision: RegExp])[] = [
  ['B', /--catalogs/],
  ['C', /--indexes/],
  ['D', /--abstracts/],
  ['E', /--dictionaries/],
  ['F', /--encyclopedias/],
];

/** The boxes that the card tells of and that the worksheet would not derive from its lines. */
export function readBoxes(lines: readonly Keyed[]): Boxes {
  const of = (tags: RegExp): string =>
    fold(
      lines
        .filter(({ tag }) => tags.test(tag))
        .map(({ data }) => data)
        .join('\n'),
    );
  const [title, notes, subjects, numbers] = [of(/^TIL/), of(/^(?:GEN|BIB)/), of(/^S(?!E|A|BN)/), of(/^(?:CAL|DDC)/)];
  const isFiction =
    /--(?:juvenile )?fiction/.test(subjects) || /^(?:pz ?[134]\b|\[?fic)/m.test(numbers) || NOVEL.test(title);
  const isOwnLife = /\b(?:autobiograph|memoirs of|my life)/.test(title);
  const forms = FORMS.filter(([, subdivision]) => subdivision.test(subjects)).map(([letter]) => letter);
  const hasBibliography = /--bibliography/.test(subjects) || lines.some(({ tag }) => tag === 'BIB');
  const flags = {
    1:
      lines.some(({ tag, data }) => AGENCY.test(tag) && !/universit|college/i.test(data)) ||
      OFFICIAL_PUBLISHER.test(of(/^IMP/)),
    3: FESTSCHRIFT.test(title),
    4: /^(?:includes?|with|contains)\b.*\bind(?:ex|ices)|^index(?:es)?\b|\bmit register/m.test(notes),
    8: isFiction,
    9:
      !isFiction &&
      (isOwnLife ||
        /--(?:biography|correspondence|diaries)/.test(subjects) ||
        /\b(?:a biography|biographie|biografia)\b/.test(title) ||
        /^(?:92\d?\b|\[?b\]?$)/m.test(numbers)),
  };
  const contents = [...(hasBibliography ? ['A'] : []), ...forms].slice(0, 4).join('');
  return {
    ...Object.fromEntries(Object.entries(flags).flatMap(([box, isSo]) => (isSo ? [[box, 'X']] : []))),
    ...(contents && { 17: contents }),
  };
}

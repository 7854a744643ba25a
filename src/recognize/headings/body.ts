import { hasTitleWord, isFormSubheading, isOfficer } from '../../worksheet/headings/headingWords';
import { corporateForm } from '../../worksheet/headings/nameForm';
import { isPlaceName } from '../../worksheet/headings/placeNames';
import { append, bare, unqualified, type Element, type Heading } from './heading';
import { withoutRelators } from './relators';
import { cutAfter, endsInAbbreviation, opensElement } from './stops';
import { hasBodyQualifier, isDirectAgency, namesBody } from './words/bodies';
import { isOtherPlace } from './words/places';
import { isEnglish } from './words/topics';

const SESSION = /^(.*?) ?(\(\d+(?:st|nd|rd|th|d)\b[^:()]*:|\((?=\d{4} :)) ?(\d{4}[^:()]*(?::|\)[.,]?$)) ?(.*)$/;

/** Cuts a name at the periods that part its units, and not at those of its abbreviations. */
export function unitsOf(text: string, isbd: boolean): string[] {
  return cutAfter(text, /(?:\."?|\)) /g, (before, after) => {
    if (!opensElement(after)) return false;
    if (before.endsWith(')'))
      return /\((?:State|City|Province|Colony|Ter\.|[^)]*\d{4}-[^)]*)\)$/.test(before) || isPlaceName(before);
    if (/^U\. ?S\.$/.test(before)) return !isbd && !isDirectAgency(text) && !/^S\./.test(after);
    if (!endsInAbbreviation(before)) return !/^(?:Inc|Ltd|Co)\b/.test(after);
    // An older heading closes its place with an abbreviation: "Albany, N.Y. Public Library".
    if (/^\p{Lu}\./u.test(after)) return false;
    if (before.endsWith('S.R.')) return true;
    return /(?:, |^)(?:\p{Lu}\. ?){2,}$/u.test(before)
      ? isPlaceName(before)
      : / [IVX]\.$|\b(?:Region|Division|Company|Section) [A-Z]\.$/.test(before) && namesBody(after);
  });
}

export function isJurisdiction(name: string, hasUnits: boolean): boolean {
  const words = unqualified(name);
  if (isOtherPlace(name)) return true;
  if (
    /^(?:Korea|Russia|Germany|China|Congo|Vietnam|Yemen|Mexico|Georgia|Prussia) \(|^[^(]*(?:Air Force Base|\bTribes?|Indian Community)\b(?! [A-Z])/.test(
      name,
    )
  )
    return true;
  if (isPlaceName(words) && !words.includes(',') && !namesBody(words) && !hasBodyQualifier(name)) return true;
  if (isPlaceName(name))
    return (
      isPlaceName(words) ||
      /County|City|Township/.test(words) ||
      !(namesBody(words) || (!hasUnits && / .*\(.*, /.test(name)))
    );
  // A lone proper noun with an institution under it is a town that no list holds.
  return hasUnits && /^\p{Lu}[\p{Ll}\p{M}-]+(?:, .+)?$/u.test(words) && !namesBody(name) && !hasBodyQualifier(name);
}

function namesWork(unit: string, isbd: boolean): boolean {
  const words = unqualified(unit);
  if (
    /\bAct(?: Amendments)?(?:(?: of|,) \d{4})?$|^(?:The|An?|Act to) |^Laws, etc|^Constitu\w+$|^(?:Ley|Loi|Code|Codigo|Código) |gesetz(?:buch)?$/u.test(
      words,
    )
  )
    return true;
  if (namesBody(words) || isOfficer(words)) return false;
  // Today's English names are capitalized throughout, and titles are not.
  if (isbd && isEnglish(words) && / \p{Ll}{5}/u.test(words) && !/ \p{Lu}\p{Ll}+ \p{Lu}/u.test(words)) return true;
  return hasTitleWord(words) && (!/ \p{Lu}/u.test(words) || !words.includes(' '));
}

/** A congress or a body's own meeting carries its number, year and place. */
function appendUnit(elements: Element[], unit: string): void {
  const [, name, number = '', year, place] = SESSION.exec(unit) ?? [];
  if (!year) {
    append(elements, unit, 'b');
    return;
  }
  const lead = number === '(' ? name : `${name} ${number}`.trim();
  if (lead) append(elements, lead, name ? 'b' : undefined);
  append(elements, number === '(' ? `(${year}` : year, 'd');
  if (place) append(elements, place, 'c');
}

export function readBody(text: string, isbd: boolean): Heading {
  const { name, relators } = withoutRelators(text);
  const [first = '', ...units] = unitsOf(name, isbd);
  const elements: Element[] = [{ code: 'a', text: first }];
  for (const unit of units) {
    const last = elements.at(-1)?.code;
    if (last === 't' || last === 'k') append(elements, unit);
    else if (namesWork(unit, isbd) || /^Pope \(/.test(elements.at(-1)?.text ?? '')) append(elements, unit, 't');
    else if (isFormSubheading(unit)) append(elements, unit, isbd && !/^(?:Manuscript|MSS)/i.test(unit) ? 't' : 'k');
    else appendUnit(elements, unit);
  }
  const inverted = corporateForm(bare(first)) === '0' && !isbd;
  const form = isJurisdiction(first, units.length > 0) ? 'P' : inverted ? 'S' : 'N';
  return { kind: 'body', form, elements: [...elements, ...relators] };
}

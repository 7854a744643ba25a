import type { Subfield } from '../../record/record';
import { fold } from '../../record/words';
import { isPersonalTitle } from './headingWords';
import { isPlaceName } from './placeNames';

// Saint, San, Ben and the points of the compass are words, not prefixes, so they make a multiple surname.
const PREFIXES =
  /^(?:(?:a|af|am|ap|av|da|dal|dalla|das|de|degli|dei|del|dell|della|delle|den|der|des|di|do|dos|du|fitz|im|la|las|le|les|li|lo|los|mac|mc|op|te|ten|ter|van|vanden|vander|ver|vom|von|zu|zum|zur) |(?:al|el)[- ]|[dlo]['’] ?)+/;

/** Trying every stop of a longer heading as the end of a place would take time by the square of its length. */
const LONGEST_PLACE = 200;

/** The first indicator of a personal name: 0 forename, 1 single surname, 2 multiple surname, 3 family. */
export function personalForm(subfields: readonly Subfield[]): string {
  const name = subfields[0]?.value.trim() ?? '';
  if (/\b(family|dynasty)\b[.,]?$|\((family)\b|, (house|dukes|counts|earls) of\b/i.test(name)) return '3';
  const [, entry = name, rest = ''] = /^([^,]*),\s*(.*)$/s.exec(name) ?? [];
  const after = rest || (subfields[1]?.code === 'c' ? subfields[1].value : '');
  const addressed = /^(Mrs?|Miss|Ms|Dr|Mme|Mlle)\b/.test(after) || (name.endsWith(',') && subfields.length === 1);
  // "Queen, Ellery" and "Wright, Earl" have forenames; "John, King of England" has a title.
  const titled = /^\p{Ll}|^(Saint|Sister|Brother|Father|Mother|Pope)[.,]?$|^(Saint|St\.),|\bof\b/u.test(rest);
  if (!addressed && (!rest || (titled && isPersonalTitle(rest)))) return '0';
  return /\S[ -]+\S/.test(fold(entry).replace(PREFIXES, '')) ? '2' : '1';
}

/** The first indicator of a corporate or meeting name: 0 inverted surname, 1 place, 2 name in direct order. */
export function corporateForm(name: string): string {
  if (isPlaceName(name)) return '1';
  // A meeting, or a name keyed without delimiters, runs on from its place: "Paris. Peace Conference".
  for (const stop of name.slice(0, LONGEST_PLACE).matchAll(/[.)] /g)) {
    if (isPlaceName(name.slice(0, stop.index + 1)) && !/^(U\.\s?S|St)\.$/.test(name.slice(0, stop.index + 1)))
      return '1';
  }
  if (/^U\.\s?S\. (?:Congress|Dept|Library|Bureau|Office)/.test(name)) return '1';
  return /^[\p{L}\p{M}'’-]+(?: \p{Lu}[\p{L}\p{M}]+)?,? \(\p{Lu}[\p{L}\p{M}. ]*\),? \p{L}/u.test(name) ? '0' : '2';
}

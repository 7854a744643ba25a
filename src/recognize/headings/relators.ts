import { isRelator } from '../../worksheet/headings/headingWords';
import type { Element } from './heading';
import { isFunction } from './words/persons';

const LAST_PHRASE = /^(.*(?:[,.)]|\d-|\d{4})) ((?:\p{Ll}|Joint |Ed\.|Tr\.|Comp\.|Hrsg)[^,.()]*[.,]*)$/u;

/** Parts the name from the relators that close it: "ed.", "joint author.", "author, illustrator." */
export function withoutRelators(text: string, code = 'e'): { name: string; relators: Element[] } {
  const relators: Element[] = [];
  let name = text;
  for (let found = LAST_PHRASE.exec(name); found; found = LAST_PHRASE.exec(name)) {
    const [, before = '', phrase = ''] = found;
    // "ed. and tr." is one relator, and so is "jt. author".
    const [, start = before, opening = ''] = /^(.*[,-]) ((?:[a-z]+\.(?: and| &)? ?)+)$/.exec(before) ?? [];
    const joined = opening && (/^(?:and|&) /.test(phrase) || opening === 'jt.');
    const relator = joined ? `${opening} ${phrase}` : phrase;
    const afterDates =
      /\d{4}[-,.]?$/.test(before) && /^[a-z ]{4,}[.,]?$/.test(phrase) && !/^(?:pseud|called)/.test(phrase);
    if (!isRelator(relator) && !isFunction(relator) && !afterDates) break;
    relators.unshift({ code, text: relator });
    name = joined ? start : before;
  }
  // A typist may leave out the comma before the commonest ones.
  const [, unclosed, last] =
    relators.length > 0 ? [] : (/^([^,]+,(?: \p{Lu}\S*)+) ((?:author|editor|ed|tr|comp)[.,])$/u.exec(name) ?? []);
  return unclosed && last ? { name: unclosed, relators: [{ code, text: last }] } : { name, relators };
}

import { subfieldValue, type DataField } from '../../../record/record';
import { nonfilingCount, nonfilingCountInAnyLanguage } from '../../nonfiling';
import { atField, atText, replaceText, setIndicator, warning } from '../report';
import { firstSubfield } from './parts';
import type { FieldCheck, Profile, TagCheck } from './profile';

/** Articles that are seldom another word, in whatever language the book is. */
const PLAIN_ARTICLE = /^\W*(?:(?:the|das|der|eine?|gli|les|une) |l['’])/i;

/** The count that the title calls for, given that a keyed count may know a language that the record does not tell. */
function rightCount(title: string, keyed: number, language: string | undefined): number {
  const own = nonfilingCount(title, language);
  if (own === keyed || (own && !keyed)) return own;
  if (keyed) return nonfilingCountInAnyLanguage(title) || own;
  return PLAIN_ARTICLE.test(title) ? nonfilingCountInAnyLanguage(title) : 0;
}

function titleLanguage(field: DataField, tag: string, profile: Profile): string | undefined {
  if (tag === '242') return subfieldValue(field, 'y') ?? 'eng';
  // A uniform title that names a language is that of the original, in some other.
  return firstSubfield(field, 'l') ? 'zzz' : profile.language;
}

function countCheck(which: 1 | 2): FieldCheck {
  return (field, tag, profile, found) => {
    const indicator = which === 1 ? field.ind1 : field.ind2;
    const title = subfieldValue(field, 'a');
    if (!title?.trim() || indicator < '0' || indicator > '9') return;
    const keyed = Number(indicator);
    const right = rightCount(title, keyed, titleLanguage(field, tag, profile));
    if (right === keyed) return;
    const letters = title.normalize('NFD');
    const tooLong = keyed >= letters.trimEnd().length;
    // Articles are known only in the roman alphabet.
    if (!tooLong && !right && /^\P{L}*(?![\p{sc=Latn}\p{Lm}])\p{L}/u.test(title)) return;
    const message = tooLong
      ? `The nonfiling count is ${keyed}, which passes over the whole title. Use ${right}.`
      : right
        ? `The title opens with the article "${letters.slice(0, right).trim()}", so its nonfiling count is ${right}, not ${keyed}.`
        : `A nonfiling count of ${keyed} files this under "${letters.slice(keyed, keyed + 20).trim()}". With no article, use 0.`;
    const repair = setIndicator(field, which, String(right), `Change the count to ${right}`);
    found.push(warning(tooLong ? 'nonfiling-too-long' : 'nonfiling', atField(field), message, repair));
  };
}

/** 246 has no count, and CONSER keeps that of a serial's added entries at 0: the article is left out instead. */
const checkOmittedArticle: FieldCheck = (field, tag, profile, found) => {
  const subfield = firstSubfield(field, 'a');
  if (!subfield || (tag !== '246' && (!profile.serial || field.ind1 <= '0'))) return;
  const { value } = subfield;
  // A parallel title is in another language than the record's.
  const count =
    tag === '246'
      ? rightCount(value, 0, field.ind2 === '1' ? 'zzz' : profile.language)
      : nonfilingCountInAnyLanguage(value);
  if (!count) return;
  const spot = atText(field, subfield, 0, count + 1);
  const { label, changes } = replaceText(spot, value.charAt(count).toUpperCase(), 'Leave out the article');
  const zero = tag === '246' ? [] : setIndicator(field, 1, '0', label).changes;
  const safe = /^[a-z]+['’ -]$/i.test(value.slice(0, count));
  const message = `${tag === '246' ? 'A variant title' : 'A serial’s added entry'} is keyed without its initial article. Leave out "${value.slice(0, count).trim()}".`;
  found.push(warning('initial-article', spot, message, safe ? { label, changes: [...changes, ...zero] } : undefined));
};

export const FILING_CHECKS: readonly TagCheck[] = [
  ['130 630 730 740', countCheck(1)],
  ['222 240 242 243 245 440 830', countCheck(2)],
  ['246 730 740', checkOmittedArticle],
];

import { fold } from '../../record/words';
import { personalForm } from '../../worksheet/headings/nameForm';
import { append, bare, type Element, type Heading } from './heading';
import { withoutRelators } from './relators';
import { cutAfter, endsInAbbreviation, opensElement } from './stops';
import { hasPersonQualifier, isAlsoForename, isRank, isRegnalName } from './words/persons';

const ERA = String.raw`(?: ?(?:B\. ?C\.|A\. ?D\.))?`;
const YEAR = String.raw`(?:(?:ca\.|approximately|d\.|b\.) ?)?\d{1,4}(?:(?:st|nd|rd|th|d)\b)?\??(?: \(ca\.\))?(?:(?: or |/)\d+(?:st|nd|rd|th)?\??)?(?: (?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\.?(?: \d\d?)?)?(?: cent(?:ury|\.))?${ERA}`;
const LEAD = String.raw`(?:(?:b|d|fl|ca)\. ?|(?:born|died|active|approximately|jin shi|chin shih|ju ren) )*`;
const DATES = new RegExp(
  String.raw`(?<=[,).] )\(?${LEAD}-?${YEAR}(?: ?[-–](?:${YEAR})?)?\)?[.,]?(?= |$)(?<!\d(?:st|nd|rd|th|d)[.,]?)(?<!, \d\d?[.,]?)`,
);
const NUMERATION = /^([^,]+?) ([IVX]+(?:[.,]?$|,| (?!\p{Lu}\.)).*)$/u;
const RANK_FIRST = /^((?:Sir|Dame|Lord|Lady|Mrs?\.|Mme\.?|Miss|Dr\.)) \p{Lu}/u;
const FORMS = 'FSMN';

/** The name, its life dates and whatever follows them. */
export function aroundDates(text: string): readonly [name: string, dates: string, rest: string] {
  const found = /\d/.test(text) ? DATES.exec(text) : null;
  // A lone year after a full stop dates a work, not a life.
  if (!found || (/^\d{4}\.?$/.test(found[0]) && /\p{Ll}{2}\. $/u.test(text.slice(0, found.index))))
    return [text, '', ''];
  return [text.slice(0, found.index).trim(), found[0], text.slice(found.index + found[0].length).trim()];
}

function endsName(before: string, after: string): boolean {
  if (!opensElement(after) || (isRank(after) && !after.startsWith('The ')) || /^\p{Lu}\p{M}*\./u.test(after))
    return false;
  // After an initial comes more of the name, unless it reads as a title does.
  return !endsInAbbreviation(before) || /^(?:(?:The|An?) |(?:Works|Poems|Selections)\b|[^,(]+ \p{Ll}{4})/u.test(after);
}

/** The name, and the title of a work if one follows it. */
export function nameAndTitle(text: string): readonly [name: string, title: string] {
  const [name = '', ...title] = cutAfter(text, /[.)] /g, endsName);
  return [name, title.join(' ')];
}

/** Whether what follows the first comma is a rank or byname, so that the entry is a forename. */
export function isByname(text: string): boolean {
  if (/^(?:(?:d[aeiu]|del|della|der|von(?: de[mr])?|van|of|the|le|la|el|il|[aà]) |d')\p{Lu}/u.test(text)) return true;
  return isRank(text) && (!isAlsoForename(text) || /\b(?:of|de|von)\b/.test(text)) && !RANK_FIRST.test(text);
}

function nameElements(name: string): Element[] {
  // A maiden name's parenthesis stands for the comma before a rank: "Anne (Necker) baronne de".
  const [entry = '', ...phrases] = cutAfter(name, /[,)] /g, (before, after) => before.endsWith(',') || isRank(after));
  const numbered = NUMERATION.exec(entry);
  const elements: Element[] =
    numbered?.[1] && numbered[2]
      ? [
          { code: 'a', text: numbered[1] },
          { code: 'b', text: numbered[2] },
        ]
      : [{ code: 'a', text: entry }];
  // "Thomas, Aquinas, Saint" has a byname where "More, Thomas, Saint" has a forename.
  const regnal =
    (isRegnalName(entry) || /skii,$/.test(fold(phrases[0] ?? ''))) &&
    /^(?:Saint|King|Queen|Emperor|Empress|Pope)\b/.test(phrases[1] ?? '');
  for (const [index, phrase] of phrases.entries()) {
    const ranked = elements.at(-1)?.code === 'c';
    if (index === 0 && !numbered && !regnal && (!isByname(phrase) || /^(?:House|Dukes|Counts|Earls) of/.test(phrase)))
      append(elements, phrase);
    else if (ranked) append(elements, phrase);
    else append(elements, phrase, 'c');
  }
  const last = elements.at(-1);
  const [, words, qualifier] = /^(.+?) (\([^()]+\)[.,]?)$/.exec(last?.text ?? '') ?? [];
  if (!last || !words || !qualifier || last.code === 'c' || isFullerForm(words, qualifier)) return elements;
  return [...elements.slice(0, -1), { code: last.code, text: words }, { code: 'c', text: qualifier }];
}

/** "Smith, J. (John)" spells a name out, and stays with it; "Smith, John (Geologist)" adds a word. */
function isFullerForm(name: string, qualifier: string): boolean {
  if (/\((?:Family|Dynasty)\b/.test(qualifier)) return true;
  if (
    hasPersonQualifier(qualifier) ||
    / \p{Ll}{4}|(?:[^r]ist|[ct]ian|orian|arian|ssor|ator|eer|grapher)\)/u.test(
      qualifier.replace(/Christian|Sebastian|Marian/, ''),
    )
  )
    return false;
  const initials: readonly string[] = name.replace(/^[^,]*,/, '').match(/\p{Lu}/gu) ?? [];
  return name.endsWith('.') || !/er\)/.test(qualifier) || initials.some((initial) => qualifier.includes(initial));
}

function formOf(elements: readonly Element[]): string {
  const name = bare(elements[0]?.text ?? '');
  const form = FORMS.charAt(Number(personalForm(elements.map(({ code, text }) => ({ code, value: text })))));
  if (form === 'N') return form;
  const addressed =
    /^(?:Mrs?|Miss|Dr|Mme|Madame|Lord|Lady|Mahatma|abb[eé]\p{M}?|comte(?:sse)?|marquise?|baron(?:ne)?)(?![a-z])/iu.test(
      elements[1]?.text ?? '',
    );
  if (!name.includes(', ') && !addressed) return 'F';
  return form === 'F' ? 'S' : form;
}

export function readPerson(text: string): Heading {
  const { name: whole, relators } = withoutRelators(text);
  const [dated, dates, rest] = aroundDates(whole);
  const [name, title] = nameAndTitle(dated);
  const elements = nameElements(name);
  if (title) append(elements, [title, dates, rest].join(' ').trim(), 't');
  else if (dates) {
    append(elements, dates, 'd');
    if (rest) append(elements, rest, /^[(\p{Ll}]/u.test(rest) && !opensElement(rest) ? 'c' : 't');
  }
  return { kind: 'person', form: formOf(elements), elements: [...elements, ...relators] };
}

import { LANGUAGES, languageByName, OBSOLETE_LANGUAGES } from '../../rules/codes/languages';
import { readBookNumber } from '../../rules/numbers/bookNumber';
import { PRONOUN } from '../headings/headingWords';
import { inferenceNote, type Part, type Parts, type Remark } from './part';

type Tidy = (parts: readonly Part[], remarks: Remark[]) => readonly Part[];

const bookNumbers: Tidy = (parts) =>
  parts.map((part) => {
    const read = part.code === 'a' ? readBookNumber(part.value) : undefined;
    return read ? { ...part, value: `${read.number} ${read.qualifier}`.trim() } : part;
  });

const deweyPrimes: Tidy = (parts, remarks) =>
  parts.map((part) => {
    const value = part.value.replace(/(?<=[\d.])['’′ʹ](?=[\d.])/g, '/');
    if (value !== part.value) remarks.push(inferenceNote(part, 'dewey-prime', 'A prime mark is written as a slash.'));
    return { ...part, value };
  });

function languageCodes(text: string): string {
  const isCode = (word: string): boolean => LANGUAGES.has(word) || OBSOLETE_LANGUAGES.has(word);
  const lower = text.toLowerCase();
  const codesOf = (word: string): string => (isCode(word) ? word : (languageByName(word) ?? word));
  return isCode(lower)
    ? lower
    : (languageByName(lower) ??
        lower
          .split(/\band\b|[\s,;/&.]+/)
          .map(codesOf)
          .join(''));
}

const languages: Tidy = (parts) => parts.map((part) => ({ ...part, value: languageCodes(part.value) }));

/** A series under a name always has a title, however its delimiters were counted. */
const seriesTitle: Tidy = (parts, remarks) => {
  const [first, ...rest] = parts;
  if (!first || parts.some((part) => part.code === 't')) return parts;
  const pronoun = PRONOUN.exec(first.value)?.[0] ?? '';
  const title = first.value.slice(pronoun.length).trimStart();
  if (pronoun && title) {
    const titlePart = { code: 't', value: title, from: first.to - title.length, to: first.to, inferred: true };
    remarks.push(inferenceNote(titlePart, 'inferred-subfield', `Read as ‡t (title), since it follows "${pronoun}".`));
    const numbers = rest.map((part) => ({ ...part, code: 'v' }));
    return [{ ...first, value: pronoun, to: first.from + pronoun.length }, titlePart, ...numbers];
  }
  const last = parts.findLast((part) => part.code === 'b' || part.code === 'c' || part.code === 'e');
  if (!last || parts.slice(parts.indexOf(last) + 1).some((part) => part.code !== 'v')) return parts;
  remarks.splice(0, remarks.length, ...remarks.filter((remark) => remark.from !== last.from));
  if (last.value) remarks.push(inferenceNote(last, 'inferred-subfield', 'Read as ‡t, since a series has a title.'));
  return parts.map((part) => (part === last ? { ...part, code: 't', inferred: true } : part));
};

function miscounted(looksLikeLast: RegExp, message: string): Tidy {
  return (parts, remarks) => {
    const { code, value, delimiter } = parts.at(-1) ?? {};
    if (code === 'b' && delimiter && delimiter.to - delimiter.from === 1 && looksLikeLast.test(value ?? '')) {
      const fix = { label: 'Skip a slot', insert: '$$' };
      remarks.push({ ...delimiter, rule: 'delimiter-count', severity: 'warning', message, fix });
    }
    return parts;
  };
}

const TIDIES: readonly (readonly [tags: RegExp, tidy: Tidy])[] = [
  [/^020/, bookNumbers],
  [/^082/, deweyPrimes],
  [/^041/, languages],
  [/^[48](00|10|11)/, seriesTitle],
  [/^300/, miscounted(/^\d[\d x-]*[cm]m\.?$/, 'One delimiter opens the illustrations. The height needs two.')],
  [/^245/, miscounted(/^\[?(?:edited )?by\b/i, 'One delimiter opens the rest of the title. The author needs two.')],
];

/** What a mnemonic line's parts need beyond their codes: numbers in filing form, languages as codes. */
export function tidyParts(tag: string, read: Parts): Parts {
  const tidy = TIDIES.find(([tags]) => tags.test(tag))?.[1];
  if (!tidy) return read;
  const remarks = [...read.remarks];
  return { ...read, parts: tidy(read.parts, remarks), remarks };
}

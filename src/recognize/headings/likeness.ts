import { isPlaceName, isProperName } from '../../worksheet/headings/placeNames';
import { unitsOf } from './body';
import { oneLine } from '../layout/keying';
import { unqualified } from './heading';
import { nameWeights } from './nameWeights';
import { readPerson } from './person';

/** The marks of a title paragraph: ISBD's punctuation, a statement of authorship, an imprint's date. */
const TITLE_MARKS = / [/=] | -- |\bby \p{Lu}|\[\p{L}*\d{4}|^(?:The|An?) .* \p{Ll}{4}/u;

/** How much the words look like a main entry (1) rather than the opening of a title (0). */
export function headingLikeness(printed: string): number {
  const text = oneLine(printed);
  if (!text || TITLE_MARKS.test(text) || / [:;] /.test(unqualified(text))) return 0.05;
  const { person = 0, body = 0, meeting = 0, title = 0 } = nameWeights(text, false);
  if (title === 1) return 0.85;
  if (person >= 0.7) return readPerson(text).elements.some(({ code }) => code === 't') ? 0.4 : person;
  if (body > 0.9) return 0.95;
  const first = unqualified(unitsOf(text, false)[0] ?? '');
  const capitalized = isProperName(first.replace(/\b(?:for|in|to|at)\b/g, '')) || isPlaceName(first);
  const organized = Math.max(body, meeting);
  if (organized >= 0.8) return capitalized ? organized : title > 0.8 ? 0.2 : 0.55;
  return Math.max(person, capitalized ? 0.4 : 0.15);
}

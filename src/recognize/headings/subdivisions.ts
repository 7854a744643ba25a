import { isUsualSubdivision } from '../../worksheet/headings/headingWords';
import { isPlaceName, isProperName } from '../../worksheet/headings/placeNames';
import { subdivisionCode } from '../../worksheet/headings/subdivisions';
import type { Clues } from '../guess';
import { isPlaceOnCard } from './evidence';
import { bare, unqualified, withoutRemark, type Element } from './heading';
import { endsAsPlace, isDivision, isOneWordSubdivision, isOtherPlace } from './words/places';
import { isNamedGround, takesNoPlace } from './words/topics';

/** Topics that carry a date of their own. */
const DATED_TOPIC = /^(?:Early works to|Pre-Linn|Captivity|Exile|Assassination|Imprisonment|Abdication|Coronation)/;

/** Periods of a country's history that older headings name without a span of years. */
const NAMED_PERIOD =
  /^(?:(?:February |July )?Revolution|Conquest|Civil War|Restoration|Wars? of Independence|Insurrection)(?: of \d{4})?\.?$/;

function namesPlace(text: string, afterPlace: boolean): boolean {
  const name = unqualified(text);
  if (isOtherPlace(text) || ((name !== bare(text) || /^\S+ \S+$/.test(name)) && isDivision(text))) return true;
  if (!isProperName(name)) return false;
  if (/[ ,]/.test(name)) return isNamedGround(name);
  return !isOneWordSubdivision(name) && ((afterPlace && !isUsualSubdivision(name)) || endsAsPlace(name));
}

function codeOf(text: string, previous: Element | undefined, clues: Clues): string {
  if (/^(?:History|Politics|Foreign relations)/.test(previous?.text ?? '') && NAMED_PERIOD.test(text)) return 'y';
  if (previous?.code === 'z' && isPlaceOnCard(bare(text), clues)) return 'z';
  if (DATED_TOPIC.test(text) || (isOneWordSubdivision(bare(text)) && !isPlaceName(text))) return 'x';
  const code = subdivisionCode(text, previous?.code);
  if (code === 'y') return code;
  if (previous && takesNoPlace(bare(previous.text))) return 'x';
  return code === 'x' && namesPlace(text, previous?.code === 'z') ? 'z' : code;
}

/** Codes each of a subject's subdivisions as a topic, a period or a place. */
export function readSubdivisions(subdivisions: readonly string[], clues: Clues): Element[] {
  const elements: Element[] = [];
  for (const text of subdivisions)
    elements.push({ code: codeOf(withoutRemark(text).words, elements.at(-1), clues), text });
  return elements;
}

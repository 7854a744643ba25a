import { isUsualSubdivision } from '../../worksheet/headings/headingWords';
import { isPlaceName, isProperName } from '../../worksheet/headings/placeNames';
import { subdivisionCode } from '../../worksheet/headings/subdivisions';
import { bare, unqualified, withoutRemark, type Element } from './heading';
import { endsAsPlace, isDivision, isOneWordSubdivision, isOtherPlace } from './words/places';
import { isNamedGround, takesNoPlace } from './words/topics';

/** Topics that carry a date of their own. */
const DATED_TOPIC = /^(?:Early works to|Pre-Linn|Captivity|Exile|Assassination|Imprisonment|Abdication|Coronation)/;

function namesPlace(text: string, afterPlace: boolean): boolean {
  const name = unqualified(text);
  if (isOtherPlace(text) || (name !== bare(text) && isDivision(text))) return true;
  if (!isProperName(name)) return false;
  if (/[ ,]/.test(name)) return isNamedGround(name);
  return !isOneWordSubdivision(name) && ((afterPlace && !isUsualSubdivision(name)) || endsAsPlace(name));
}

function codeOf(text: string, previous: Element | undefined): string {
  if (DATED_TOPIC.test(text) || (isOneWordSubdivision(bare(text)) && !isPlaceName(text))) return 'x';
  const code = subdivisionCode(text, previous?.code);
  if (code === 'y') return code;
  if (previous && takesNoPlace(bare(previous.text))) return 'x';
  return code === 'x' && namesPlace(text, previous?.code === 'z') ? 'z' : code;
}

/** Codes each of a subject's subdivisions as a topic, a period or a place. */
export function readSubdivisions(subdivisions: readonly string[]): Element[] {
  const elements: Element[] = [];
  for (const text of subdivisions) elements.push({ code: codeOf(withoutRemark(text).words, elements.at(-1)), text });
  return elements;
}

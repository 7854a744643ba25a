import { isPlaceName } from '../../worksheet/headings/placeNames';
import { unitsOf } from './body';
import { append, type Element, type Heading } from './heading';
import { withoutRelators } from './relators';
import { cutAfter } from './stops';
import { namesBody } from './words/bodies';

const NUMBER = /^\(?\d{1,3}(?:st|nd|rd|th|d|e|er|o)?\b(?! \p{Lu})/u;
const YEAR = /^\(?\d{4}\b/;
const QUALIFIED = /^(.+?) (\((?:\d|[^()]* : )(?:[^()]|\([^()]*\))*\)[.,]?)(?: (.+))?$/;
const OLD_STYLE =
  /^(.+?(?:,|\.(?= \d)|\p{Ll}{3}\.)) ((?:\d{1,3}(?:st|nd|rd|th|d)\b.*?|.*?)\d{4}(?:[-/]\d*)?[.,]?|\d{1,3}(?:st|nd|rd|th|d)\b.*)(?: (.+))?$/u;

/** Whether a number or year follows the name, in either style. */
export function isDatedMeeting(text: string): boolean {
  return /\((?:\d{1,3}(?:st|nd|rd|th|d) :|\d{4}(?:-\d+)? :)|[,.] \d{1,3}(?:st|nd|rd|th|d), .*\d{4}/.test(text);
}

function appendDetails(elements: Element[], details: readonly string[], runOn: boolean): void {
  for (const [index, detail] of details.entries()) {
    const code = YEAR.test(detail) ? 'd' : NUMBER.test(detail) ? 'b' : 'c';
    // In "Conference on Iron, Steel, and Coal, Leeds, 1960" the first commas are the name's own.
    const inName =
      runOn &&
      elements.length === 1 &&
      details.slice(index).some((later) => /^(?:and|&) | and /.test(later) || NUMBER.test(later)) &&
      code === 'c';
    append(elements, detail, inName || (code === elements.at(-1)?.code && runOn) ? undefined : code);
  }
}

export function readMeeting(text: string, isbd: boolean): Heading {
  const { name: whole, relators } = withoutRelators(text, 'j');
  const qualified = QUALIFIED.exec(whole);
  const [place = '', ...after] = unitsOf(whole, isbd);
  const lead = !qualified && after.length > 0 && isPlaceName(place) ? `${place} ` : '';
  const [, name = whole.slice(lead.length), details, rest] =
    qualified ?? OLD_STYLE.exec(whole.slice(lead.length)) ?? [];
  const elements: Element[] = [{ code: 'a', text: lead + name }];
  if (details)
    appendDetails(elements, qualified ? details.split(/(?<= :) /) : cutAfter(details, /, /g, () => true), !qualified);
  if (rest) append(elements, rest, rest.startsWith('(') ? 'g' : namesBody(rest) ? 'e' : 't');
  return { kind: 'meeting', form: lead ? 'P' : 'N', elements: [...elements, ...relators] };
}

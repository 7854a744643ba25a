import { isProperName } from '../../worksheet/headings/placeNames';
import { subdivisionCode } from '../../worksheet/headings/subdivisions';
import { bare, unqualified, type Element } from './heading';
import { isNamedGround, takesNoPlace } from './words/topics';

function codeOf(text: string, previous: Element | undefined): string {
  if (/^Early works to \d/.test(text) || takesNoPlace(bare(previous?.text ?? ''))) return /^\d/.test(text) ? 'y' : 'x';
  const code = subdivisionCode(text, previous?.code);
  const name = unqualified(text);
  return code === 'x' && isProperName(name) && isNamedGround(name) ? 'z' : code;
}

/** Codes each of a subject's subdivisions as a topic, a period or a place. */
export function readSubdivisions(subdivisions: readonly string[]): Element[] {
  const elements: Element[] = [];
  for (const text of subdivisions) elements.push({ code: codeOf(text, elements.at(-1)), text });
  return elements;
}

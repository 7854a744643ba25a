import { subdivisionCode } from '../../worksheet/headings/subdivisions';
import { escapeText } from '../../worksheet/line/keyedText';
import { readLine } from '../../worksheet/line/readLine';
import type { Keyed } from '../guess';
import type { Element, Heading, Kind, Role } from './heading';

const KIND_LETTERS: Record<Kind, string> = { person: 'P', body: 'C', meeting: 'M', title: 'U', topic: 'T', place: 'G' };
const NAME_ROLES: Record<Role, string> = { main: 'M', subject: 'S', added: 'A', series: 'R', seriesTracing: 'SA' };
const TITLE_TAGS: Record<Role, string> = {
  main: 'MEU',
  subject: 'SUU',
  added: 'AEU',
  series: 'SET',
  seriesTracing: 'SAT',
};

function tagOf({ kind, form }: Heading, role: Role): string {
  if (form) return NAME_ROLES[role] + KIND_LETTERS[kind] + form;
  return kind === 'title' ? TITLE_TAGS[role] : `SU${KIND_LETTERS[kind]}`;
}

function isSubdivision({ code }: Element): boolean {
  return 'xyz'.includes(code);
}

/** The words as they must be typed to stay words. */
export function plainText(text: string): string {
  return escapeText(text).replaceAll('#', '\\#');
}

function dataOf(elements: readonly Element[], coded: ReadonlySet<Element>): string {
  const delimiter = (element: Element): string => {
    if (isSubdivision(element)) return '--';
    return coded.has(element) ? ` ‡${element.code} ` : 'tv'.includes(element.code) ? ' #' : ' $ ';
  };
  return elements.map((element, index) => (index ? delimiter(element) : '') + plainText(element.text)).join('');
}

function misreads(subdivisions: readonly Element[]): boolean {
  return subdivisions.some(({ code, text }, index) => subdivisionCode(text, subdivisions[index - 1]?.code) !== code);
}

/** The line for a heading, with codes and subdivision tags only where the worksheet would read it otherwise. */
export function keyHeading(heading: Heading, role: Role): Keyed {
  const { elements } = heading;
  const subdivisions = elements.filter(isSubdivision);
  const further = misreads(subdivisions) ? subdivisions.map(({ code }) => `SU${code.toUpperCase()}`) : [];
  const tag = [tagOf(heading, role), ...further].join(' ');
  const coded = new Set<Element>();
  for (;;) {
    const data = dataOf(elements, coded);
    if (elements.length === subdivisions.length + 1) return { tag, data };
    const { parts } = readLine({ id: '', tag, data }, 'marc2');
    const misread = elements.find(({ code }, index) => parts[index]?.code !== code);
    if (!misread || coded.has(misread)) return { tag, data };
    coded.add(misread);
  }
}

import type { Boxes, Line } from '../worksheet';

export const BOXES_TAG = 'FFD';

/** A line that holds boxes as `4=X 14=NYU`, as the text form does. It may be keyed on a sheet too. */
export function isBoxesLine({ tag }: Pick<Line, 'tag'>): boolean {
  return tag.trim().toUpperCase() === BOXES_TAG;
}

function unquoted(value: string): string {
  try {
    return /^".*"$/s.test(value) ? String(JSON.parse(value)) : value;
  } catch {
    return value;
  }
}

/** The boxes on such a line, and any words before the first of them. A value runs to the next box or is quoted. */
export function readBoxesLine(data: string): { boxes: Boxes; stray: string } {
  const entries = [...data.matchAll(/(?<!\S)([\w/]+) ?= ?("(?:[^"\\]|\\.)*"(?!\S)|(?:(?!(?<!\S)[\w/]+ ?=).)*)/gs)];
  const id = (name: string): string =>
    name.includes('/') ? name.toUpperCase() : name.toLowerCase().replace(/^0(?=\d$)/, '');
  return {
    boxes: Object.fromEntries(entries.map(([, name = '', value = '']) => [id(name), unquoted(value.trim())])),
    stray: data.slice(0, entries[0]?.index).trim(),
  };
}

export function writeBoxesLine(boxes: Boxes): string {
  return Object.entries(boxes)
    .filter(([, value]) => value.trim())
    .map(([id, value]) => `${id}=${/[\s"=\p{C}]/u.test(value) ? JSON.stringify(value) : value}`)
    .join(' ');
}

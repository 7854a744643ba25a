/** The parts of a `marc2` field that the Report makes fields of their own. */
export const IMPRINT_TAGS: Readonly<Record<string, string>> = { a: '260', b: '261', c: '262' };
const SUBDIVISION_TAGS: Readonly<Record<string, string>> = { x: '655', y: '656', z: '657' };
const MESH_TAGS: Readonly<Record<string, string>> = { x: '661', y: '663', z: '662' };

/** The pattern of a heading's title: 108, 418, 728. */
export const TITLE_SLOTS = 'tv+';

export function subdivisionTag(heading: string, code: string): string | undefined {
  return heading.startsWith('6') ? (heading === '660' ? MESH_TAGS : SUBDIVISION_TAGS)[code] : undefined;
}

export function titleTag(heading: string): string | undefined {
  return /^[14678][0-3][01]$/.test(heading) ? `${heading.slice(0, 2)}8` : undefined;
}

const CODES = new Map(
  [IMPRINT_TAGS, SUBDIVISION_TAGS, MESH_TAGS, { x: '664' }].flatMap((tags) =>
    Object.entries(tags).map(([code, tag]) => [tag, code] as const),
  ),
);

/** The pattern of a field that is part of another. */
export function partSlots(tag: string): string | undefined {
  return /^[14678][0-3]8$/.test(tag) ? TITLE_SLOTS : CODES.get(tag);
}

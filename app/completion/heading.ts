import type { TermKind } from '../../src/io/headings/entry';
import { isSubdivision } from '../../src/io/headings/term';
import type { Subfield } from '../../src/record/record';
import { readLine, type ReadLine } from '../../src/worksheet/line/readLine';
import type { Worksheet } from '../../src/worksheet/worksheet';

/** A `subject` comes from a list that does not tell topics from places. */
export type Kind = Exclude<TermKind, 'any'> | 'city' | 'publisher';

/** A name, subject or publisher, apart from how it was keyed. */
export interface Heading {
  readonly kind: Kind;
  readonly subfields: readonly Subfield[];
}

const KINDS: readonly (readonly [tags: RegExp, kind: Kind, codes: string])[] = [
  [/^[14678]00$/, 'person', 'abcdq'],
  [/^[14678]10$/, 'body', 'abcdn'],
  [/^[14678]11$/, 'meeting', 'abcdenq'],
  [/^[1678]30$/, 'title', 'adfklnps'],
  [/^650$/, 'topic', 'ab'],
  [/^651$/, 'place', 'ab'],
  [/^655$/, 'genre', 'a'],
];

export const IMPRINT_KINDS: Readonly<Record<string, Kind>> = { a: 'city', b: 'publisher' };

export function isImprint({ cell }: ReadLine): boolean {
  return cell?.tag === '260' || cell?.tag === '264';
}

/** The kind of heading that a line opens with, and the codes of the heading proper. */
export function kindOf({ cell }: ReadLine): { kind: Kind; codes: string } | undefined {
  const found = cell && !cell.spelling?.mnemonic.joins && KINDS.find(([tags]) => tags.test(cell.tag));
  return found ? { kind: found[1], codes: found[2] } : undefined;
}

/** A heading cut short of its relator or subdivisions ends as a whole one does. */
export function closed(subfields: readonly Subfield[]): Subfield[] {
  return subfields.map(({ code, value }, index) => ({
    code,
    value: index < subfields.length - 1 ? value : value.replace(/[\s,;:]+$/, '').replace(/[\p{L}\p{M}\d]$/u, '$&.'),
  }));
}

function headingsOnLine(read: ReadLine): Heading[] {
  const parts = read.parts.filter(({ code, value }) => value && /[a-z]/.test(code) && code !== 'i');
  if (isImprint(read))
    return parts.flatMap(({ code, value }) => {
      const kind = IMPRINT_KINDS[code];
      return kind ? { kind, subfields: [{ code, value: value.replace(/[\s,;:]+$/, '') }] } : [];
    });
  const { kind, codes = '' } = kindOf(read) ?? {};
  if (!kind || parts[0]?.code !== 'a') return [];
  const end = parts.findIndex(({ code }) => !codes.includes(code));
  const proper = end < 0 ? parts : parts.slice(0, end);
  const rest = parts.slice(proper.length);
  const subdivided = read.cell?.tag.startsWith('6') && rest.length > 0 && rest.every(isSubdivision);
  return (subdivided ? [proper, parts] : [proper]).map((each) => ({ kind, subfields: closed(each) }));
}

// Most lines of an imported sheet can be passed over by their tag, without being read.
const NO_HEADING = /^([0359]\d\d|2[^6]\d|LDR)/;

/** A line in doubt is only a guess, and must not teach the next one. */
export function headingsOn({ lines, rules }: Worksheet): Heading[] {
  return lines.flatMap((line) =>
    line.doubt || NO_HEADING.test(line.tag) ? [] : headingsOnLine(readLine(line, rules)),
  );
}

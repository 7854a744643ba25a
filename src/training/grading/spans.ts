import { diffArrays } from 'diff';
import { fieldText } from '../../record/record';
import type { Line } from '../../worksheet/worksheet';
import { numericLine, type Notation } from '../notation';
import type { Entry } from '../work';
import { plain } from './faults';
import type { Mark, MarkKind, Span } from './mark';

type Written = Omit<Line, 'id'>;

const DELIMITER = String.raw`(?:\s*(?:[‡ǂ]\w|\$[a-z] |(?<!\\)[$#]|--))+\s*`;
const TOKEN = new RegExp(String.raw`${DELIMITER}|[\p{L}\p{M}\p{N}]+|\s+|[^]`, 'gu');
const IS_DELIMITER = new RegExp(`^${DELIMITER}$`);

/** A field as one line. Lines that join are run together, with their tags in one cell. */
export function written(entry: Entry, notation: Notation): Written {
  if (notation === 'numeric') return numericLine(entry);
  const lines = entry.lines.map(({ line }) => line);
  const data = lines.map((line) => line.data.trim()).join(entry.field.tag === '260' ? ' # ' : ' -- ');
  return { tag: lines.map(({ tag }) => tag.trim()).join(' '), data };
}

/** The first words of a field, to name it by. */
export function openingWords({ field }: Entry): string {
  const words = fieldText(field).split(/\s+/);
  return `“${words.slice(0, 5).join(' ')}${words.length > 5 ? '…' : ''}”`;
}

export function wholeLine({ tag, data }: Written, differs: boolean): Span[] {
  return [{ text: `${tag}  ${data}`.trim(), differs }];
}

function dataSpans(keyed: string, wanted: string, delimitersCount: boolean): [Span[], Span[]] {
  const [ours, theirs] = [[...(keyed.match(TOKEN) ?? [])], [...(wanted.match(TOKEN) ?? [])]];
  const gist = (token: string): string => (!delimitersCount && IS_DELIMITER.test(token) ? '' : plain(token));
  const spans: [Span[], Span[]] = [[], []];
  for (const { added, removed, count } of diffArrays(ours.map(gist), theirs.map(gist))) {
    if (!added) spans[0].push({ text: ours.splice(0, count).join(''), differs: removed });
    if (!removed) spans[1].push({ text: theirs.splice(0, count).join(''), differs: added });
  }
  return spans;
}

/** Both lines, with only what this kind of fault is about picked out. */
export function difference(kind: MarkKind, keyed: Written, wanted: Written): Pick<Mark, 'keyed' | 'wanted'> {
  const inTag = kind === 'tag' || kind === 'indicator';
  const same = (text: string): Span[] => [{ text, differs: false }];
  const [ours, theirs] = inTag
    ? [same(keyed.data), same(wanted.data)]
    : dataSpans(keyed.data, wanted.data, kind === 'delimiter');
  const cell = (tag: string): Span[] => (tag ? [{ text: tag, differs: inTag }, ...same('  ')] : []);
  return { keyed: [...cell(keyed.tag), ...ours], wanted: [...cell(wanted.tag), ...theirs] };
}

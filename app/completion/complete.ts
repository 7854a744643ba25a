import { isSubdivision } from '../../src/io/headings/term';
import type { Rules } from '../../src/record/format';
import type { Subfield } from '../../src/record/record';
import { escapeText } from '../../src/worksheet/line/keyedText';
import { readLine, type ReadLine } from '../../src/worksheet/line/readLine';
import { IMPRINT_KINDS, isImprint, kindOf } from './heading';
import { searchKey, SHORTEST_START, type HeadingIndex } from './headingIndex';

function reread({ line, rules }: ReadLine, data: string): ReadLine {
  return readLine({ ...line, data }, rules);
}

/** The ways to open a subfield on this line, the typist's own first. */
function delimitersFor(subfield: Subfield, { line, cell }: ReadLine): string[] {
  const used = (cell?.spelling ? /(?<!\\)[‡ǂ†]/ : /(?<!\\)[‡ǂ†$]/).exec(line.data)?.[0];
  const coded = [` ${used ?? '‡'}${subfield.code} `, ` ‡${subfield.code} `];
  return cell?.spelling && !used ? [isSubdivision(subfield) ? '--' : ' $ ', ...coded] : coded;
}

/** MARC II and printed lists have ‡x for what a MARC 21 line reads as a form. */
function givesCodes({ parts }: ReadLine, wanted: readonly string[]): boolean {
  const agrees = ({ code }: Subfield, at: number): boolean =>
    code === wanted[at] || (code === 'v' && wanted[at] === 'x');
  return parts.length === wanted.length && parts.every(agrees);
}

/** What to type for a heading. Each spelling is read back, so the line gives the heading's own subfields. */
export function spell(subfields: readonly Subfield[], read: ReadLine): string | undefined {
  let text: string | undefined = '';
  for (const [index, subfield] of subfields.entries()) {
    const before: string = text;
    const wanted = subfields.slice(0, index + 1).map(({ code }) => code);
    const value = read.cell?.spelling ? escapeText(subfield.value).replaceAll('#', '\\#') : escapeText(subfield.value);
    text = (index ? delimitersFor(subfield, read) : [''])
      .map((delimiter) => before + delimiter + value)
      .find((data) => givesCodes(reread(read, data), wanted));
    if (text === undefined) return undefined;
  }
  return text;
}

function inImprint(read: ReadLine, index: HeadingIndex): string[] {
  const last = read.parts.at(-1);
  const kind = last && IMPRINT_KINDS[last.code];
  // Its closing mark shows that the part is finished.
  if (!kind || /[,;:]$/.test(last.value)) return [];
  const before = read.line.data.slice(0, read.keyed.typedAt(last.from));
  return index
    .find({ kind, start: searchKey([last]), subject: false })
    .map(({ subfields }) => before + escapeText(subfields[0]?.value ?? ''));
}

function inHeading(read: ReadLine, index: HeadingIndex): string[] {
  const kind = kindOf(read)?.kind;
  if (!kind) return [];
  const subject = read.cell?.tag.startsWith('6') ?? false;
  return index
    .find({ kind, start: searchKey(read.parts), subject })
    .flatMap((each) => spell(each.subfields, read) ?? []);
}

/** Texts that could stand in place of a line's data, most used first. */
export function complete(index: HeadingIndex, tag: string, data: string, rules: Rules): string[] {
  const read = readLine({ id: '', tag, data }, rules);
  if (searchKey(read.parts).length < SHORTEST_START) return [];
  const texts = new Set((isImprint(read) ? inImprint : inHeading)(read, index));
  // A typist who has finished a known heading is about to move on, and the list would take the down arrow.
  return texts.has(data.trimEnd()) && /[.)-]\s*$/.test(data) && !/--\s*$/.test(data) ? [] : [...texts];
}

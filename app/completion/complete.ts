import { spell } from '../../src/io/headings/spell';
import type { Rules } from '../../src/record/format';
import { escapeText } from '../../src/worksheet/line/keyedText';
import { readLine, type ReadLine } from '../../src/worksheet/line/readLine';
import { IMPRINT_KINDS, isImprint, kindOf } from './heading';
import { searchKey, SHORTEST_START, type HeadingIndex } from './headingIndex';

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

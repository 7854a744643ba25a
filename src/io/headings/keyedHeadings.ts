import type { LinePlace, SheetEdit } from '../../record/problem';
import type { DataField } from '../../record/record';
import { buildRecord } from '../../worksheet/assemble/buildRecord';
import type { KeyedField } from '../../worksheet/assemble/keyedField';
import { fieldLine } from '../../worksheet/line/fieldLine';
import { readLine } from '../../worksheet/line/readLine';
import { dataPlace, tagPlace, wholeData } from '../../worksheet/problems/places';
import type { Worksheet } from '../../worksheet/worksheet';
import { checkHeadings, type HeadingFinding } from './checkHeadings';
import type { References } from './references';
import { spell } from './spell';

interface KeyedFinding extends HeadingFinding {
  readonly keyed: KeyedField;
  readonly place: LinePlace;
}

/** A sheet's refused headings, each with where it was typed. */
export function checkKeyedHeadings(sheet: Worksheet, references: References): KeyedFinding[] {
  const lines = sheet.lines.map((line) => readLine(line, sheet.rules));
  const { record, origins } = buildRecord(sheet, lines, {}, []);
  return checkHeadings(record, references).flatMap((finding) => {
    const { field, from, to } = finding;
    const keyed = origins.fields.get(field);
    if (!keyed) return [];
    const [read] = keyed.lines;
    const parts = field.subfields.slice(from, to).flatMap((subfield) => {
      const source = origins.sources.get(subfield);
      return source?.read === read ? source.part : [];
    });
    const place = parts[0] ? dataPlace(read, parts[0].from, parts.at(-1)?.to ?? 0) : wholeData(read.line);
    return { ...finding, keyed, place };
  });
}

/** Keeps the line's own tag and delimiters where they can give the new field, and else writes it out by number. */
export function rewrite({ keyed, field: old }: KeyedFinding, field: DataField): SheetEdit[] {
  const [read, ...joined] = keyed.lines;
  const spelled = old.tag === field.tag && old.ind1 === field.ind1 ? spell(field.subfields, read) : undefined;
  const { tag, data } = fieldLine(field);
  return [
    { kind: 'text', ...wholeData(read.line), insert: spelled ?? data },
    ...(spelled === undefined ? [{ kind: 'text', ...tagPlace(read.line), insert: tag } as const] : []),
    ...joined.map(({ line }): SheetEdit => ({ kind: 'remove', line: line.id })),
  ];
}

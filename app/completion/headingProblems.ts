import { checkHeadings } from '../../src/io/headings/checkHeadings';
import type { References } from '../../src/io/headings/references';
import { replaceHeading } from '../../src/io/headings/replaceHeading';
import { termText } from '../../src/io/headings/term';
import type { Problem, SheetEdit } from '../../src/record/problem';
import type { DataField } from '../../src/record/record';
import { buildRecord } from '../../src/worksheet/assemble/buildRecord';
import type { KeyedField } from '../../src/worksheet/assemble/keyedField';
import { fieldLine } from '../../src/worksheet/line/fieldLine';
import { readLine } from '../../src/worksheet/line/readLine';
import { dataPlace, tagPlace, wholeData } from '../../src/worksheet/problems/places';
import type { Worksheet } from '../../src/worksheet/worksheet';
import { spell } from './complete';

/** Keeps the line's own tag and delimiters where they can give the new field, and else writes it out by number. */
function rewrite({ lines: [read, ...joined] }: KeyedField, old: DataField, field: DataField): SheetEdit[] {
  const spelled = old.tag === field.tag && old.ind1 === field.ind1 ? spell(field.subfields, read) : undefined;
  const { tag, data } = fieldLine(field);
  return [
    { kind: 'text', ...wholeData(read.line), insert: spelled ?? data },
    ...(spelled === undefined ? [{ kind: 'text', ...tagPlace(read.line), insert: tag } as const] : []),
    ...joined.map(({ line }): SheetEdit => ({ kind: 'remove', line: line.id })),
  ];
}

/** A warning for each heading that a list refuses. Its fix is the first replacement; any others come as notes. */
export function headingProblems(sheet: Worksheet, references: References): Problem[] {
  const lines = sheet.lines.map((line) => readLine(line, sheet.rules));
  const { record, origins } = buildRecord(sheet, lines, {}, []);
  return checkHeadings(record, references).flatMap((finding): Problem[] => {
    const { rule, severity, message, tag, field, from, to, use } = finding;
    const keyed = origins.fields.get(field);
    if (!keyed) return [];
    const [read] = keyed.lines;
    const parts = field.subfields.slice(from, to).flatMap((subfield) => {
      const source = origins.sources.get(subfield);
      return source?.read === read ? source.part : [];
    });
    const place = parts[0] ? dataPlace(read, parts[0].from, parts.at(-1)?.to ?? 0) : wholeData(read.line);
    const [first, ...others] = use.flatMap((term) => {
      const changed = replaceHeading(finding, term, sheet.rules);
      const name = `“${termText(term)}”`;
      return changed ? { name, fix: { label: `Use ${name}`, edits: rewrite(keyed, field, changed) } } : [];
    });
    return [
      { rule, severity, message, tag, place, fix: first?.fix },
      ...others.map(({ name, fix }): Problem => {
        return { rule, severity: 'note', message: `The list also gives ${name}.`, tag, place, fix };
      }),
    ];
  });
}

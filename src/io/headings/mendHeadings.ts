import type { Rules } from '../../record/format';
import type { SheetEdit } from '../../record/problem';
import type { DataField, Field, MarcRecord } from '../../record/record';
import { applyEdits } from '../../worksheet/edits';
import type { Worksheet } from '../../worksheet/worksheet';
import { checkHeadings, type HeadingFinding } from './checkHeadings';
import { checkKeyedHeadings, rewrite } from './keyedHeadings';
import type { References } from './references';
import { replaceHeading } from './replaceHeading';

export interface Mended<Entry> {
  readonly entry: Entry;
  readonly changed: readonly HeadingFinding[];
}

/** A choice among replacements is the cataloger's to make. */
function onlyReplacement(finding: HeadingFinding, rules: Rules): DataField | undefined {
  const [term, ...others] = finding.use;
  return term && others.length === 0 ? replaceHeading(finding, term, rules) : undefined;
}

/** The record with each refused heading that has one replacement changed to it. */
export function mendRecord(record: MarcRecord, rules: Rules, references: References): Mended<MarcRecord> {
  const mended = new Map<Field, Field>();
  const changed = checkHeadings(record, references).filter((finding) => {
    const field = onlyReplacement(finding, rules);
    return field && mended.set(finding.field, field);
  });
  // An untouched record stays the same object, which is how a 1968 edition keeps all that it was read with.
  if (changed.length === 0) return { entry: record, changed };
  return { entry: { ...record, fields: record.fields.map((field) => mended.get(field) ?? field) }, changed };
}

/** The same for a sheet, whose other lines stay as they were typed. */
export function mendSheet(sheet: Worksheet, references: References): Mended<Worksheet> {
  // One line may make two fields, as a main entry that is also the subject does.
  const edits = new Map<string, SheetEdit[]>();
  const changed = checkKeyedHeadings(sheet, references).filter((finding) => {
    const { id } = finding.keyed.lines[0].line;
    const field = edits.has(id) ? undefined : onlyReplacement(finding, sheet.rules);
    return field && edits.set(id, rewrite(finding, field));
  });
  return { entry: applyEdits(sheet, [...edits.values()].flat()), changed };
}
